package org.umaxpro.study.internal.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.json.Json;
import org.umaxpro.internal.tree.Tree;

/** Applies a journal to a ledger. A line that cannot be trusted never counts as a run. */
final class JournalReader {
  private static final int LONGEST_LINE = 4 << 20;
  private static final int DAMAGE_WARNINGS = 5;

  /** Allows for a design that a spreadsheet saved again, and for later releases' last digits. */
  private static final double TOLERANCE = 1e-7;

  /** How much of the file is to be kept: all but a torn last record. */
  record Extent(long bytes, long lines, boolean lacksLineEnd) {
    static final Extent EMPTY = new Extent(0, 0, false);
  }

  private final Path file;
  private final Ledger ledger;
  private final Manifest manifest;
  private final Monitor monitor;
  private final double[] spreads;
  private long lines;
  private int damaged;

  private JournalReader(Path file, Ledger ledger, Manifest manifest, Monitor monitor) {
    this.file = file;
    this.ledger = ledger;
    this.manifest = manifest;
    this.monitor = monitor;
    this.spreads =
        ledger.variables().stream()
            .map(Variable::marginal)
            .mapToDouble(marginal -> marginal.quantile(0.75) - marginal.quantile(0.25))
            .toArray();
  }

  /**
   * Reads a journal, if there is one.
   *
   * @throws InvalidInputException if its runs were not made at the ledger's inputs
   */
  static Extent read(Path file, Ledger ledger, Manifest manifest, Monitor monitor)
      throws IOException {
    Extent extent = Extent.EMPTY;
    if (Files.exists(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        extent = new JournalReader(file, ledger, manifest, monitor).readLines(in);
      }
    }
    for (int run = 0; run < ledger.size(); run++) {
      if (!ledger.has(run)) {
        throw new InvalidInputException(
            Location.of(file),
            "the record that gives the inputs of run "
                + (run + 1)
                + " is lost. Restore this file, or use another folder");
      }
    }
    return extent;
  }

  private Extent readLines(InputStream in) throws IOException {
    var line = new ByteArrayOutputStream();
    byte[] chunk = new byte[1 << 16];
    long position = 0;
    long kept = 0;
    for (int count; (count = in.read(chunk)) > 0; position += count) {
      monitor.checkCancelled();
      int start = 0;
      for (int i = 0; i < count; i++) {
        if (chunk[i] == '\n') {
          line.write(chunk, start, i - start);
          finishLine(line.toString(UTF_8));
          line.reset();
          start = i + 1;
          kept = position + start;
        }
      }
      if (line.size() < LONGEST_LINE) {
        line.write(chunk, start, count - start);
      }
    }
    if (line.size() > 0 && apply(line.toString(UTF_8))) {
      countLine();
      return new Extent(position, lines, true);
    }
    return new Extent(kept, lines, false);
  }

  private void finishLine(String line) {
    if (!line.isBlank() && !apply(line) && ++damaged <= DAMAGE_WARNINGS) {
      monitor.warning(
          here()
              + ": this record is damaged and does not count; a run that has no other record is made again");
    }
    countLine();
  }

  private void countLine() {
    if (++lines == manifest.retryBefore()) {
      ledger.reopenFailures();
    }
  }

  private boolean apply(String saved) {
    String line = (saved.startsWith("\uFEFF") ? saved.substring(1) : saved).strip();
    if (!JournalFormat.isIntact(line)) {
      return false;
    }
    Object entry;
    try {
      entry = Json.parse(line);
    } catch (Json.SyntaxException e) {
      return false;
    }
    return Tree.at(entry, "chosen") == null ? applyAttempt(entry) : applyChosen(entry);
  }

  private boolean applyChosen(@Nullable Object entry) {
    ledger.pass(Tree.list(entry, "estimates").stream().map(Milestone::read).toList());
    int run = (int) Tree.number(entry, "chosen") - 1;
    String method = Tree.text(entry, "method");
    // A number is used again, by a later batch or by the design, if its run was taken back.
    ledger.takeBack(Math.max(0, run));
    for (Object point : Tree.list(entry, "points")) {
      double[] inputs = Tree.list(point).stream().mapToDouble(Tree::number).toArray();
      if (run >= 0 && ledger.has(run) && !method.isEmpty()) {
        break;
      }
      if (run < 0 || ledger.has(run) || inputs.length != spreads.length) {
        throw edited(run);
      }
      ledger.place(run++, Tree.text(entry, "role"), method, inputs);
    }
    return true;
  }

  private boolean applyAttempt(@Nullable Object entry) {
    double[] inputs =
        ledger.variables().stream().mapToDouble(variable -> input(entry, variable)).toArray();
    Outcome outcome = outcome(entry);
    if (outcome == null
        || !(Tree.at(entry, "run") instanceof Long number && number >= 1)
        || !Arrays.stream(inputs).allMatch(Double::isFinite)) {
      return false;
    }
    int run = number.intValue() - 1;
    String role = Tree.text(entry, "role");
    // A finished run does not depend on the line that announced it.
    if (!role.isEmpty() && !ledger.has(run)) {
      ledger.place(run, role, "", inputs);
    }
    if (!ledger.has(run) || !(manifest.fromTable() || isNear(inputs, ledger.inputs(run)))) {
      throw edited(run);
    }
    if (!outcome.succeeded() && Tree.at(entry, "corrects") != null) {
      ledger.withdraw(run);
    }
    ledger.setInputs(run, inputs);
    ledger.apply(run, (int) Tree.number(entry, "attempt"), outcome);
    return true;
  }

  private InvalidInputException edited(int run) {
    return new InvalidInputException(
        here(),
        "run "
            + (run + 1)
            + " was not made at the inputs that design.csv and study.yaml give it, so one of"
            + " these files was edited. Restore it, or use another folder");
  }

  private @Nullable Outcome outcome(@Nullable Object entry) {
    int reading = Tree.at(entry, "reading") instanceof Long index ? index.intValue() : 0;
    return switch (Tree.text(entry, "status")) {
      case "failed" -> Outcome.failure(Tree.text(entry, "reason"));
      case "ok" ->
          Outcome.partial(
              ledger.responses(),
              name ->
                  manifest.outputs().isCurrent(name, reading)
                      ? Tree.number(entry, "responses", name)
                      : Double.NaN,
              Map.of());
      default -> null;
    };
  }

  private static double input(@Nullable Object entry, Variable variable) {
    List<String> labels = variable.marginal().labels();
    if (labels.isEmpty()) {
      return Tree.number(entry, "inputs", variable.name());
    }
    int index = labels.indexOf(Tree.text(entry, "inputs", variable.name()));
    return index < 0 ? Double.NaN : index;
  }

  private boolean isNear(double[] recorded, double[] planned) {
    for (int v = 0; v < recorded.length; v++) {
      if (Math.abs(recorded[v] - planned[v]) > TOLERANCE * (spreads[v] + Math.abs(planned[v]))) {
        return false;
      }
    }
    return true;
  }

  private Location here() {
    return Location.of(file, (int) Math.min(lines + 1, Integer.MAX_VALUE));
  }
}
