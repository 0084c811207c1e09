package org.umaxpro.statistics.internal.answer;

import java.util.List;
import java.util.OptionalLong;
import org.umaxpro.api.analysis.Answer;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.statistics.internal.estimate.Interval;

/** An estimate with where it comes from and what supports it. */
public record Recommended(
    Interval interval,
    @Override String source,
    @Override boolean verified,
    @Override String support)
    implements Answer {
  /** Returns this with more notes. */
  public Recommended noting(List<String> notes) {
    return new Recommended(interval.noting(notes), source, verified, support);
  }

  /** Returns this as one that nothing supports, with an interval that takes in another's. */
  public Recommended unsupported(Estimate allowed, String why) {
    return new Recommended(interval.spanning(allowed), source, false, why);
  }

  double width() {
    return high() - low();
  }

  @Override
  public double value() {
    return interval.value();
  }

  @Override
  public double low() {
    return interval.low();
  }

  @Override
  public double high() {
    return interval.high();
  }

  @Override
  public String method() {
    return interval.method();
  }

  @Override
  public List<String> notes() {
    return interval.notes();
  }

  @Override
  public OptionalLong runsNeeded() {
    return interval.runsNeeded();
  }

  @Override
  public boolean extrapolated() {
    return interval.extrapolated();
  }

  @Override
  public boolean reliable() {
    return interval.reliable();
  }
}
