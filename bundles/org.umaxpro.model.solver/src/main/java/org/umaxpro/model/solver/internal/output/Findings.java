package org.umaxpro.model.solver.internal.output;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.text.Figures;

/** The places in a program's output where one response was found. */
public final class Findings {
  /** Reads the number at one place. */
  @FunctionalInterface
  public interface Value {
    double read() throws RunFailedException;
  }

  private final Optional<Reduction> reduction;
  private final Reduction.Tally tally = new Reduction.Tally();
  private @Nullable Value chosen;
  private long count;

  /** Starts with none. Without a reduction, all places must agree. */
  public Findings(Optional<Reduction> reduction) {
    this.reduction = reduction;
  }

  /** Adds a place. If only the first or last counts, the others may hold anything. */
  public void add(Value value) throws RunFailedException {
    count++;
    if (reduction.equals(Optional.of(Reduction.FIRST))) {
      chosen = chosen == null ? value : chosen;
    } else if (reduction.equals(Optional.of(Reduction.LAST))) {
      chosen = value;
    } else {
      tally.add(value.read());
    }
  }

  /** Returns the response; {@code absence} is the reason if nothing was found. */
  public double result(String absence) throws RunFailedException {
    if (chosen != null) {
      return chosen.read();
    }
    if (count == 0) {
      throw new RunFailedException(absence);
    }
    if (reduction.isEmpty() && tally.get(Reduction.MIN) != tally.get(Reduction.MAX)) {
      throw new RunFailedException(
          "there are "
              + count
              + " values, the first "
              + Figures.of(tally.get(Reduction.FIRST))
              + " and the last "
              + Figures.of(tally.get(Reduction.LAST))
              + "; say which one counts with reduce: first, last, min, max, absmax, mean or sum");
    }
    return tally.get(reduction.orElse(Reduction.FIRST));
  }
}
