package org.umaxpro.api.analysis;

import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What an analysis found for one failure condition. Immutable.
 *
 * @since 1.1
 */
@ProviderType
public interface FailureSummary {
  /**
   * The share of the design runs that meet a condition, when some outcomes are unknown.
   *
   * @param low if none of those meets it
   * @param high if all of them do
   */
  record Bracket(double low, double high) {}

  /** {@return the condition, with its name, text and modes} */
  FailureCondition condition();

  /** {@return the recommended estimate of the probability} */
  Answer answer();

  /** {@return the reliability index of the {@link #answer()}} */
  Estimate beta();

  /** {@return how {@link #beta()} compares with the reliability method's target, if it has one} */
  Optional<Verdict> verdict();

  /**
   * {@return each variable's part in failure, by name} The parts sum to 1. They are those of the
   * reliability method, or else those of the failure region that a free model or the surrogates
   * show. Empty if there is none of these, or if failure is not rare.
   */
  Map<String, Double> importance();

  /** {@return how many design runs meet the condition} */
  int count();

  /** {@return the share of the design runs that meet it; from 0 to 1 if there are none} */
  Probability direct();

  /** {@return the count's range, if design runs failed, are missing or leave it undefined} */
  Optional<Bracket> bracket();

  /** {@return the probability through the surrogates, if they were fitted} */
  Optional<Probability> predicted();

  /** {@return what the reliability method found, if there was one} */
  Optional<FailureReliability> reliability();
}
