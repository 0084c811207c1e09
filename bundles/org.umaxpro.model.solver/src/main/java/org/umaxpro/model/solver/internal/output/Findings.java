package org.umaxpro.model.solver.internal.output;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.model.Curve;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.text.Figures;

/** The places in a program's output where one response was found. */
public abstract class Findings {
  /** Reads the number at one place. */
  @FunctionalInterface
  public interface Value {
    double read() throws RunFailedException;
  }

  private long count;

  private Findings() {}

  /** Adds a place. */
  final void add(Value value) throws RunFailedException {
    count++;
    take(value);
  }

  final long count() {
    return count;
  }

  abstract void take(Value value) throws RunFailedException;

  /** Findings that make one number. */
  public static final class Reduced extends Findings {
    private final Optional<Reduction> reduction;
    private final Reduction.Tally tally = new Reduction.Tally();
    private @Nullable Value chosen;

    /** Starts with none. Without a reduction, all places must agree. */
    public Reduced(Optional<Reduction> reduction) {
      this.reduction = reduction;
    }

    /** If only the first or last place counts, the others may hold anything. */
    @Override
    void take(Value value) throws RunFailedException {
      if (reduction.equals(Optional.of(Reduction.FIRST))) {
        chosen = chosen == null ? value : chosen;
      } else if (reduction.equals(Optional.of(Reduction.LAST))) {
        chosen = value;
      } else {
        tally.add(value.read());
      }
    }

    /** Returns the response. */
    public double result() throws RunFailedException {
      if (chosen != null) {
        return chosen.read();
      }
      if (reduction.isEmpty() && tally.get(Reduction.MIN) != tally.get(Reduction.MAX)) {
        throw new RunFailedException(
            "there are "
                + count()
                + " values, the first "
                + Figures.of(tally.get(Reduction.FIRST))
                + " and the last "
                + Figures.of(tally.get(Reduction.LAST))
                + "; say which one counts with reduce: first, last, min, max, absmax, mean or sum,"
                + " or keep them all with reduce: curve");
      }
      return tally.get(reduction.orElse(Reduction.FIRST));
    }
  }

  /** Findings that are all kept, as one coordinate of a curve. */
  public static final class Listed extends Findings {
    private final DoubleStream.Builder values = DoubleStream.builder();

    @Override
    void take(Value value) throws RunFailedException {
      if (count() > Curve.MAX_POINTS) {
        throw new RunFailedException(
            "a curve may have " + Curve.MAX_POINTS + " points; have the program write fewer");
      }
      values.add(value.read());
    }

    /** Returns the numbers, once. */
    public double[] values() {
      return values.build().toArray();
    }
  }
}
