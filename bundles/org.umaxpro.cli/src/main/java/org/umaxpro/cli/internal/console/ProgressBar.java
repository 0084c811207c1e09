package org.umaxpro.cli.internal.console;

import java.util.Optional;
import java.util.function.LongSupplier;

/** Words a task's progress, with the time left. Not thread-safe. */
final class ProgressBar {
  private static final int CELLS = 24;
  private static final long REDRAW_NANOS = 100_000_000;

  private final LongSupplier clock;
  private String task = "";
  private long started;
  private long drawn;

  /** Steps that were done before, as in a resumed study, say nothing about the pace. */
  private long doneAtStart;

  ProgressBar(LongSupplier clock) {
    this.clock = clock;
  }

  /** Returns the line to show, unless the last one is still fresh. */
  Optional<String> update(String newTask, long done, long total) {
    long now = clock.getAsLong();
    if (!newTask.equals(task) || done < doneAtStart) {
      task = newTask;
      started = now;
      doneAtStart = done;
    } else if (now - drawn < REDRAW_NANOS && done < total) {
      return Optional.empty();
    }
    drawn = now;
    int filled = total <= 0 ? 0 : (int) (CELLS * Math.min(1, (double) done / total));
    String line =
        task + " [" + "#".repeat(filled) + ".".repeat(CELLS - filled) + "] " + done + "/" + total;
    if (done > doneAtStart && done < total) {
      double seconds = (now - started) / 1e9 / (done - doneAtStart) * (total - done);
      line += ", " + duration((long) Math.ceil(seconds)) + " left";
    }
    return Optional.of(line);
  }

  private static String duration(long seconds) {
    if (seconds < 60) {
      return seconds + " s";
    }
    return seconds < 3600
        ? seconds / 60 + " min " + seconds % 60 + " s"
        : seconds / 3600 + " h " + seconds % 3600 / 60 + " min";
  }
}
