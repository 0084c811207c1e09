package org.umaxpro.study.internal.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.decimal.Decimals;
import org.umaxpro.internal.json.Json;

/** Turns a finished attempt into one line of JSON. Thread-safe. */
public final class JournalFormat {
  private static final String CHECKSUM = ",\"crc32\":\"";

  private final List<Variable> variables;
  private final List<String> inputKeys;
  private final List<String> responseKeys;

  public JournalFormat(List<Variable> variables, List<String> responses) {
    this.variables = variables;
    this.inputKeys =
        variables.stream().map(variable -> Json.compact(variable.name()) + ":").toList();
    this.responseKeys = responses.stream().map(name -> Json.compact(name) + ":").toList();
  }

  /** Joins the line by hand, as a study may write millions. */
  public byte[] line(int number, int attempt, double[] inputs, Outcome outcome) {
    var line = new StringBuilder(200);
    line.append("{\"run\":").append(number).append(",\"attempt\":").append(attempt);
    line.append(outcome.succeeded() ? ",\"status\":\"ok\"" : ",\"status\":\"failed\"")
        .append(",\"inputs\":{");
    for (int v = 0; v < inputs.length; v++) {
      Optional<String> label = variables.get(v).label(inputs[v]);
      line.append(v == 0 ? "" : ",").append(inputKeys.get(v));
      line.append(label.isPresent() ? Json.compact(label.get()) : Decimals.exact(inputs[v]));
    }
    if (outcome.succeeded()) {
      line.append("},\"responses\":{");
      for (int r = 0; r < responseKeys.size(); r++) {
        line.append(r == 0 ? "" : ",")
            .append(responseKeys.get(r))
            .append(Decimals.exact(outcome.responses()[r]));
      }
      line.append('}');
    } else {
      line.append("},\"reason\":").append(Json.compact(outcome.reason()));
    }
    return line.append(seal(line.toString())).append('\n').toString().getBytes(UTF_8);
  }

  /** Returns whether a line is as it was written: one changed digit would still be valid JSON. */
  static boolean isIntact(String line) {
    int end = line.lastIndexOf(CHECKSUM);
    return end > 0 && line.substring(end).equals(seal(line.substring(0, end)));
  }

  private static String seal(String start) {
    var checksum = new CRC32();
    checksum.update(start.getBytes(UTF_8));
    return CHECKSUM + HexFormat.of().toHexDigits((int) checksum.getValue()) + "\"}";
  }
}
