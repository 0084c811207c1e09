package org.umaxpro.study.internal.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.decimal.Decimals;
import org.umaxpro.internal.json.Json;
import org.umaxpro.internal.tree.Tree;

/** Turns a finished attempt, or a batch of chosen points, into a line of JSON. Thread-safe. */
final class JournalFormat {
  private static final String CHECKSUM = ",\"crc32\":\"";

  /** Keeps a line well below the longest that is read. */
  private static final int MOST_VALUES = 100_000;

  private final List<Variable> variables;
  private final List<String> inputKeys;
  private final List<String> responseKeys;
  private final String reading;

  JournalFormat(List<Variable> variables, Outputs outputs) {
    this.variables = variables;
    this.inputKeys =
        variables.stream().map(variable -> Json.compact(variable.name()) + ":").toList();
    this.responseKeys = outputs.responses().stream().map(name -> Json.compact(name) + ":").toList();
    this.reading = outputs.present() == 0 ? "" : ",\"reading\":" + outputs.present();
  }

  /**
   * Returns the lines that announce runs before they are made. A crash keeps a line whole or not at
   * all.
   */
  static List<byte[]> chosen(
      int firstNumber, String role, String method, List<double[]> points, List<Milestone> soFar) {
    List<byte[]> lines = new ArrayList<>();
    for (int from = 0, to; from < points.size(); from = to) {
      to = Math.min(points.size(), from + MOST_VALUES / points.get(0).length);
      List<List<Double>> values =
          points.subList(from, to).stream()
              .map(point -> Arrays.stream(point).boxed().toList())
              .toList();
      String json =
          Json.compact(
              Tree.of(
                  "chosen",
                  firstNumber + from,
                  "role",
                  role,
                  "method",
                  method,
                  "points",
                  values,
                  "estimates",
                  soFar.stream().map(Milestone::toMap).toList()));
      lines.add(sealed(new StringBuilder(json.substring(0, json.length() - 1))));
    }
    return lines;
  }

  /** Joins the line by hand, as a study may write millions. */
  byte[] attempt(Ledger ledger, int run, int attempt, Outcome outcome, boolean corrects) {
    var line = new StringBuilder(200);
    line.append("{\"run\":").append(run + 1).append(",\"attempt\":").append(attempt);
    if (!ledger.role(run).equals(Runs.DESIGN)) {
      line.append(",\"role\":").append(Json.compact(ledger.role(run)));
    }
    line.append(corrects ? ",\"corrects\":true" : "")
        .append(outcome.succeeded() ? ",\"status\":\"ok\"" : ",\"status\":\"failed\"")
        .append(",\"inputs\":{");
    double[] inputs = ledger.inputs(run);
    for (int v = 0; v < inputs.length; v++) {
      Optional<String> label = variables.get(v).label(inputs[v]);
      line.append(v == 0 ? "" : ",").append(inputKeys.get(v));
      line.append(label.isPresent() ? Json.compact(label.get()) : Decimals.exact(inputs[v]));
    }
    if (!outcome.succeeded()) {
      return sealed(line.append("},\"reason\":").append(Json.compact(outcome.reason())));
    }
    line.append("},\"responses\":{");
    String separator = "";
    for (int r = 0; r < responseKeys.size(); r++) {
      if (!Double.isNaN(outcome.responses()[r])) {
        line.append(separator)
            .append(responseKeys.get(r))
            .append(Decimals.exact(outcome.responses()[r]));
        separator = ",";
      }
    }
    return sealed(line.append('}').append(reading));
  }

  private static byte[] sealed(StringBuilder line) {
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
