package org.umaxpro.statistics.internal.estimate;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.internal.tree.Tree;

/** The estimates that describe one response's distribution. */
public record Description(Interval mean, Interval std, Map<Double, Interval> percentiles) {
  /** Estimates each of the percentiles, and keeps their order. */
  public static Description of(
      Interval mean, Interval std, List<Double> percents, Function<Double, Interval> percentile) {
    Map<Double, Interval> percentiles = new LinkedHashMap<>();
    percents.forEach(percent -> percentiles.put(percent, percentile.apply(percent)));
    return new Description(mean, std, percentiles);
  }

  /** Returns the key of a percentile, such as "5" or "99.9". */
  public static String key(double percent) {
    return BigDecimal.valueOf(percent).stripTrailingZeros().toPlainString();
  }

  /** Returns a percentile, and refuses one that was not analysed. */
  public Interval percentile(double percent) {
    Interval found = percentiles.get(percent);
    if (found == null) {
      throw new InvalidInputException(
          "the percentile " + percent + " was not analysed; these were: " + percentiles.keySet());
    }
    return found;
  }

  /** Returns this with the same notes on every estimate. */
  public Description noting(List<String> notes) {
    return of(
        mean.noting(notes),
        std.noting(notes),
        List.copyOf(percentiles.keySet()),
        percent -> percentile(percent).noting(notes));
  }

  /** Returns this with intervals that take in those of another. */
  public Description spanning(Description other) {
    return of(
        mean.spanning(other.mean),
        std.spanning(other.std),
        List.copyOf(percentiles.keySet()),
        percent -> percentile(percent).spanning(other.percentile(percent)));
  }

  /** Returns the JSON form. */
  public Map<String, Object> toMap() {
    Map<String, Object> byKey = new LinkedHashMap<>();
    percentiles.forEach((percent, estimate) -> byKey.put(key(percent), estimate.toMap()));
    return Tree.of("mean", mean.toMap(), "std", std.toMap(), "percentiles", byKey);
  }
}
