package org.umaxpro.model.solver.internal.output;

import java.util.DoubleSummaryStatistics;

/** A way to make one number of many. */
public enum Reduction {
  MIN,
  MAX,
  /** The largest size, without its sign. */
  ABSMAX,
  MEAN,
  SUM,
  FIRST,
  LAST;

  /** Takes numbers one by one, so that output of any length needs no memory. */
  public static final class Tally {
    private final DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    private double first;
    private double last;

    /** Takes a finite number. */
    public void add(double value) {
      if (isEmpty()) {
        first = value;
      }
      last = value;
      all.accept(value);
    }

    /** Returns whether there has been no number. */
    public boolean isEmpty() {
      return all.getCount() == 0;
    }

    /** Returns the numbers so far, reduced to one. */
    public double get(Reduction reduction) {
      return switch (reduction) {
        case MIN -> all.getMin();
        case MAX -> all.getMax();
        case ABSMAX -> Math.max(Math.abs(all.getMin()), Math.abs(all.getMax()));
        case MEAN -> all.getAverage();
        case SUM -> all.getSum();
        case FIRST -> first;
        case LAST -> last;
      };
    }
  }
}
