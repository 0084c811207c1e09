package org.umaxpro.api.analysis;

import org.osgi.annotation.versioning.ProviderType;

/**
 * The one estimate of a number that is recommended, among all that an analysis has. Its interval
 * holds only as far as the real model was seen: if runs do not support a surrogate or a method, the
 * value is theirs, but the interval takes in all that the runs allow. Immutable.
 *
 * @since 1.1
 */
@ProviderType
public interface Answer extends Estimate {
  /** The source of an answer that was counted from the design runs. */
  String RUNS = "runs";

  /** The source of an answer through the surrogates. */
  String SURROGATE = "surrogate";

  /** The source of an answer from many calls of a {@linkplain Analysis#freeModel() free model}. */
  String MODEL = "model";

  /** The source where there is no answer; the value is then NaN. */
  String NONE = "none";

  /** {@return one of the constants here, or the id of a reliability method} */
  String source();

  /**
   * {@return whether runs of the real model support it where it matters} For a probability that is
   * on both sides of the failure boundary, and for a percentile on both sides of its value.
   */
  boolean verified();

  /** {@return one sentence that says what supports it, or why nothing does} */
  String support();
}
