package org.umaxpro.api.analysis;

/**
 * A percentile that a reliability method found by running the model near it. Immutable.
 *
 * @since 1.1
 */
public final class RefinedPercentile {
  private final String response;
  private final double percent;
  private final Estimate estimate;
  private final boolean converged;
  private final boolean verified;

  private RefinedPercentile(
      String response, double percent, Estimate estimate, boolean converged, boolean verified) {
    this.response = response;
    this.percent = percent;
    this.estimate = estimate;
    this.converged = converged;
    this.verified = verified;
  }

  /**
   * Describes a percentile that is neither converged nor verified.
   *
   * @param method the id of the method
   * @param response the response's name
   * @param percent which percentile, in percent
   * @param value the estimate; NaN if there is none
   * @param low the lower end of its 95% interval; negative infinity if there is none
   * @param high the upper end; infinity if there is none
   * @return the percentile
   */
  public static RefinedPercentile of(
      String method, String response, double percent, double value, double low, double high) {
    return new RefinedPercentile(
        response, percent, new MethodEstimate(value, low, high, method), false, false);
  }

  /**
   * {@return a copy that says whether the method met its tolerance}
   *
   * @param value whether it did
   */
  public RefinedPercentile withConverged(boolean value) {
    return new RefinedPercentile(response, percent, estimate, value, verified);
  }

  /**
   * {@return a copy that says whether runs of the real model lie on both sides of the estimate}
   *
   * @param value whether they do
   */
  public RefinedPercentile withVerified(boolean value) {
    return new RefinedPercentile(response, percent, estimate, converged, value);
  }

  /** {@return the response's name} */
  public String response() {
    return response;
  }

  /** {@return which percentile this is, in percent} */
  public double percent() {
    return percent;
  }

  /** {@return the value with its interval; its {@code method()} is the method's id} */
  public Estimate estimate() {
    return estimate;
  }

  /** {@return whether the method met its tolerance} */
  public boolean converged() {
    return converged;
  }

  /** {@return whether runs of the real model lie on both sides of the estimate} */
  public boolean verified() {
    return verified;
  }
}
