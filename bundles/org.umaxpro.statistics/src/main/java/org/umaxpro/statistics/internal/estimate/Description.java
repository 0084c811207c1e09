package org.umaxpro.statistics.internal.estimate;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.api.analysis.ResponseEstimates;

/** The estimates that describe one response's distribution. */
public record Description<E extends Estimate>(
    @Override E mean, @Override E std, @Override Map<Double, E> percentiles)
    implements ResponseEstimates<E> {
  /** Estimates each of the percentiles, and keeps their order. */
  public static <E extends Estimate> Description<E> of(
      E mean, E std, Collection<Double> percents, Function<Double, E> percentile) {
    Map<Double, E> percentiles = new LinkedHashMap<>();
    percents.forEach(percent -> percentiles.put(percent, percentile.apply(percent)));
    return new Description<>(mean, std, Collections.unmodifiableMap(percentiles));
  }

  /** Returns the key of a percentile, such as "5" or "99.9". */
  public static String key(double percent) {
    return BigDecimal.valueOf(percent).stripTrailingZeros().toPlainString();
  }

  /** Returns a percentile, and refuses one that was not analysed. */
  public E percentile(double percent) {
    return percentileOf(this, percent);
  }

  /** Returns a percentile of any estimates, and refuses one that was not analysed. */
  public static <E extends Estimate> E percentileOf(ResponseEstimates<E> all, double percent) {
    E found = all.percentiles().get(percent);
    if (found == null) {
      throw new InvalidInputException(
          "the percentile "
              + percent
              + " was not analysed; these were: "
              + all.percentiles().keySet()
              + ". Add it to the percentiles of the analysis");
    }
    return found;
  }

  /** Changes every estimate alike. */
  public <R extends Estimate> Description<R> map(Function<E, R> change) {
    return with(this, (own, same) -> change.apply(own));
  }

  /** Joins every estimate with the same one of another description. */
  public <O extends Estimate, R extends Estimate> Description<R> with(
      Description<O> other, BiFunction<E, O, R> join) {
    return of(
        join.apply(mean, other.mean),
        join.apply(std, other.std),
        percentiles.keySet(),
        percent -> join.apply(percentile(percent), other.percentile(percent)));
  }
}
