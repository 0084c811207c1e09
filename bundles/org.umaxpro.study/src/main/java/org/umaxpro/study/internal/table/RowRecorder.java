package org.umaxpro.study.internal.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.internal.decimal.Decimals;
import org.umaxpro.study.internal.folder.Ledger;
import org.umaxpro.study.internal.folder.Outcome;

/**
 * Enters rows as their runs' results. A number fills a gap or corrects an earlier number; a gap
 * never replaces a number. The journal keeps what was corrected.
 */
final class RowRecorder {
  private static final int MOST_REPORTED = 10;

  private final Draft draft;
  private final Ledger ledger;
  private final Monitor monitor;
  private int corrections;

  RowRecorder(Draft draft, Monitor monitor) {
    this.draft = draft;
    this.ledger = draft.ledger();
    this.monitor = monitor;
  }

  static boolean hasValues(Ledger ledger, int run) {
    return ledger.answeringAttempt(run) > 0;
  }

  /**
   * Records a row.
   *
   * @param inputs those that the run was made with
   */
  void record(int run, double[] inputs, RowResult result, Location where) throws IOException {
    draft
        .earlier()
        .replace(run, result.brokeDown() ? ledger.responses() : result.values().keySet());
    boolean moved = !Arrays.equals(inputs, ledger.inputs(run));
    if (result.brokeDown() && hasValues(ledger, run)) {
      report(where, run, "it had results, but now " + result.failure());
      draft.make(store -> store.correct(run, Outcome.failure(result.failure())));
      return;
    }
    if (moved) {
      draft.make(store -> store.ledger().setInputs(run, inputs));
    }
    if (addsOrCorrects(run, result, where) || (moved && !result.values().isEmpty())) {
      Outcome outcome = Outcome.partial(ledger.responses(), result.values()::get, Map.of());
      draft.make(store -> store.correct(run, outcome));
    }
    if (!result.failure().isEmpty()
        && !ledger.hasSucceeded(run)
        && !ledger.reason(run).equals(result.failure())) {
      draft.make(store -> store.record(run, 1, Outcome.failure(result.failure())));
    }
  }

  private boolean addsOrCorrects(int run, RowResult result, Location where) {
    double[] known = ledger.values(run);
    List<String> changed = new ArrayList<>();
    boolean adds = false;
    for (int r = 0; r < known.length; r++) {
      String name = ledger.responses().get(r);
      Double value = result.values().get(name);
      if (value != null && Double.isNaN(known[r])) {
        adds = true;
      } else if (value != null && !RowResult.isSame(value, known[r])) {
        changed.add(change(name, known[r], value));
      }
    }
    if (!changed.isEmpty()) {
      report(where, run, String.join(", ", changed));
    }
    return adds || !changed.isEmpty();
  }

  static String change(String name, double before, double now) {
    return name + " was " + Decimals.exact(before) + " and is now " + Decimals.exact(now);
  }

  void report(Location where, int run, String correction) {
    if (++corrections <= MOST_REPORTED) {
      monitor.warning(where + ": this corrects run " + (run + 1) + ": " + correction);
    }
  }

  /** Counts the corrections that were not reported singly. */
  void finish(Path file) {
    if (corrections > MOST_REPORTED) {
      monitor.warning(
          file
              + ": there are "
              + corrections
              + " corrections in all; the journal keeps the earlier values");
    }
  }
}
