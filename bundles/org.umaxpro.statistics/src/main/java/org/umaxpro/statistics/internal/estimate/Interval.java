package org.umaxpro.statistics.internal.estimate;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.api.analysis.Probability;
import org.umaxpro.internal.normal.StandardNormal;

/** An estimate with its 95% interval. */
public record Interval(
    @Override double value,
    @Override double low,
    @Override double high,
    @Override String method,
    @Override List<String> notes,
    @Override OptionalLong runsNeeded,
    @Override boolean extrapolated,
    @Override boolean reliable)
    implements Estimate {
  /** The chance that the truth lies beyond one given end of an interval. */
  public static final double TAIL = 0.025;

  /** Returns an estimate that needs no remark. */
  public static Interval of(double value, double low, double high, String method) {
    return new Interval(value, low, high, method, List.of(), OptionalLong.empty(), false, true);
  }

  /** Returns the numbers and notes of another estimate. */
  public static Interval of(Estimate other) {
    return of(other.value(), other.low(), other.high(), other.method()).noting(other.notes());
  }

  /** Returns an estimate that the runs cannot bound. */
  public static Interval unbounded(double value, String method) {
    return of(value, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, method);
  }

  /** Returns this with more notes. */
  public Interval noting(List<String> more) {
    List<String> all = Stream.concat(notes.stream(), more.stream()).distinct().toList();
    return new Interval(value, low, high, method, all, runsNeeded, extrapolated, reliable);
  }

  /** Returns this with one more note. */
  public Interval noting(String note) {
    return noting(List.of(note));
  }

  /** Returns this percentile, marked as one that takes more runs. */
  public Interval needing(long runs) {
    return new Interval(
        value, low, high, method, notes, OptionalLong.of(runs), extrapolated, reliable);
  }

  /** Returns this, marked as resting on predictions where there are no runs. */
  public Interval extrapolating() {
    return new Interval(value, low, high, method, notes, runsNeeded, true, reliable);
  }

  /** Returns this, marked as not to be relied on. */
  public Interval unreliable() {
    return new Interval(value, low, high, method, notes, runsNeeded, extrapolated, false);
  }

  /** Returns this with an interval that takes in another's. */
  public Interval spanning(Estimate other) {
    return spanning(other.low(), other.high());
  }

  /** Returns this with an interval that takes in a range. */
  public Interval spanning(double from, double to) {
    double least = Math.min(low, from);
    double greatest = Math.max(high, to);
    return new Interval(value, least, greatest, method, notes, runsNeeded, extrapolated, reliable);
  }

  /** Returns this probability with an upper end that counts a further share as failure. */
  public Interval orFailing(double share) {
    return spanning(low, Math.min(1, high + share));
  }

  /** Returns whether the two intervals have a value in common. */
  public boolean meets(Estimate other) {
    return !(low > other.high() || high < other.low());
  }

  /** Returns this probability with its generalised reliability index, -Φ⁻¹(probability). */
  public Probability withBeta() {
    return new Probability(this, of(beta(value), beta(high), beta(low), method));
  }

  private static double beta(double probability) {
    return Double.isNaN(probability) ? Double.NaN : 0 - StandardNormal.quantile(probability);
  }
}
