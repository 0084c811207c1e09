package org.umaxpro.model.solver.internal.calculix;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.model.solver.internal.output.FileCursor;

/** When each step of a finished job ended. The .dat file gives times, but names no steps. */
final class Timeline {
  /** An attempt that did not converge is marked with U, and so does not match. */
  private static final Pattern INCREMENT =
      Pattern.compile("\\s*(\\d{1,9})\\s+(\\d{1,9})\\s+\\d+\\s+\\d+(\\s.*)");

  /** The .sta file has six digits, and the .dat file seven. */
  private static final double ROUNDING = 6e-6;

  /** ccx ends a step when this share of it is left. */
  private static final double REMAINDER = 1e-6;

  /**
   * The course of one step. Its times are NaN if they are not known.
   *
   * @param increments how many converged; 0 for procedures that the .sta file leaves out
   */
  record Span(double end, double period, int increments) {
    double tolerance() {
      return ROUNDING * Math.abs(end) + REMAINDER * period;
    }

    boolean endsAt(double time) {
      return Math.abs(time - end) <= tolerance();
    }
  }

  private final Map<Integer, Span> spans = new HashMap<>();
  private final int stepsBefore;

  /** Takes the .sta file's word, and follows the deck through explicit and modal dynamic steps. */
  Timeline(Path folder, String job, DeckOutline deck) throws IOException, RunFailedException {
    this.stepsBefore = deck.restarts() ? CalculixLog.firstStep(folder) - 1 : 0;
    Path sta = folder.resolve(job + ".sta");
    if (Files.isRegularFile(sta)) {
      try (var cursor = new FileCursor(sta)) {
        for (String line; (line = cursor.line()) != null; ) {
          take(line, deck.steps().size());
        }
      }
    }
    double now = deck.restarts() ? Double.NaN : 0;
    for (Step step : deck.steps()) {
      if (step.procedure().isTimed()) {
        Step.Clock clock = step.clock();
        double end = clock.start().orElse(now) + (clock.reset() ? 0 : clock.period());
        now =
            spans.computeIfAbsent(step.number(), unused -> new Span(end, clock.period(), 0)).end();
      } else if (step.procedure() == Procedure.OTHER) {
        now = Double.NaN;
      }
    }
  }

  private void take(String line, int steps) throws RunFailedException {
    Matcher row = INCREMENT.matcher(line);
    if (row.matches() && Integer.parseInt(row.group(1)) - stepsBefore <= steps) {
      double[] times = DatRows.reals(row.group(3), 2);
      spans.put(
          Integer.parseInt(row.group(1)) - stepsBefore,
          new Span(times[0], times[1], Integer.parseInt(row.group(2))));
    }
  }

  /** Returns the steps of the job that this one restarts, which ccx counts too. */
  int stepsBefore() {
    return stepsBefore;
  }

  Span of(Step step) {
    return spans.getOrDefault(step.number(), new Span(Double.NaN, Double.NaN, 0));
  }

  /** Returns how often a step has printed; 0 if that is not known. */
  int printouts(Step step) {
    int every = step.clock().every();
    return every == 0 ? 0 : (of(step).increments() + every - 1) / every;
  }
}
