package org.umaxpro.api.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What one analysis found. Start with {@link #answers()}: the estimates that it inherits are those
 * from the design runs alone. Immutable.
 *
 * @since 1.0
 */
@ProviderType
public interface Summary extends Estimates {
  /** The recommended estimate of each number. Immutable. */
  @ProviderType
  interface Answers extends Estimates {
    @Override
    Answer mean(String response);

    @Override
    Answer std(String response);

    @Override
    Answer percentile(String response, double percent);

    @Override
    Answer failureProbability(String condition);
  }

  /**
   * {@return the recommended estimates, which say whether runs support them}
   *
   * @since 1.1
   */
  Answers answers();

  /**
   * {@return all that was found for each response, by name and in their order}
   *
   * @since 1.1
   */
  Map<String, ResponseSummary> responses();

  /**
   * {@return all that was found for each failure condition, by name and in their order}
   *
   * @since 1.1
   */
  Map<String, FailureSummary> failures();

  /**
   * {@return what the reliability method found, if there was one}
   *
   * @since 1.1
   */
  Optional<Reliability> reliability();

  /**
   * {@return the estimates through the surrogates} Each one's notes say if a surrogate is poor or
   * extrapolates. Empty if none was asked for, or if none could be fitted: {@link #notes} says why.
   */
  Optional<Estimates> throughSurrogates();

  /** {@return the surrogates that were fitted, by response} */
  Map<String, Surrogate> surrogates();

  /** {@return what a reader must know about the whole analysis, as sentences} */
  List<String> notes();

  /** {@return a view as maps, lists, strings, numbers and booleans, keyed as in summary.json} */
  Map<String, Object> toMap();
}
