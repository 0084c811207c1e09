package org.umaxpro.api.analysis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The likeliest way into one region of failure: its nearest point to the origin of standard normal
 * space. The maps go by the variables' names, in their order. Immutable.
 *
 * @since 1.1
 */
public final class DesignPoint {
  private final double beta;
  private final double share;
  private final Map<String, Double> x;
  private final Map<String, Double> alpha;
  private final Map<String, Double> partialFactors;
  private final String mode;

  private DesignPoint(
      double beta,
      double share,
      Map<String, Double> x,
      Map<String, Double> alpha,
      Map<String, Double> partialFactors,
      String mode) {
    this.mode = mode;
    this.beta = beta;
    this.share = share;
    this.x = Collections.unmodifiableMap(new LinkedHashMap<>(x));
    this.alpha = Collections.unmodifiableMap(new LinkedHashMap<>(alpha));
    this.partialFactors = Collections.unmodifiableMap(new LinkedHashMap<>(partialFactors));
  }

  /**
   * Describes a design point.
   *
   * @param beta see {@link #beta()}
   * @param share see {@link #share()}
   * @param x see {@link #x()}
   * @param alpha see {@link #alpha()}
   * @param partialFactors see {@link #partialFactors()}
   * @return the design point
   */
  public static DesignPoint of(
      double beta,
      double share,
      Map<String, Double> x,
      Map<String, Double> alpha,
      Map<String, Double> partialFactors) {
    return new DesignPoint(beta, share, x, alpha, partialFactors, "");
  }

  /**
   * {@return a copy that names its mode of failure}
   *
   * @param text see {@link #mode()}
   */
  public DesignPoint withMode(String text) {
    return new DesignPoint(beta, share, x, alpha, partialFactors, text);
  }

  /** {@return the part of an and/or condition that fails here; empty if it has no parts} */
  public String mode() {
    return mode;
  }

  /** {@return its distance from the origin, which is negative if the origin itself fails} */
  public double beta() {
    return beta;
  }

  /** {@return the part of the failure probability that its region holds, from 0 to 1} */
  public double share() {
    return share;
  }

  /** {@return its physical values; a category is given by its index} */
  public Map<String, Double> x() {
    return x;
  }

  /**
   * {@return the sensitivity factors, whose squares sum to 1} As in EN 1990, that of a resistance
   * is positive and that of a load negative.
   */
  public Map<String, Double> alpha() {
    return alpha;
  }

  /**
   * {@return a factor for each variable that has a characteristic value and acts here} It is the
   * characteristic value over the design value for a resistance, and the reverse for a load.
   */
  public Map<String, Double> partialFactors() {
    return partialFactors;
  }

  @Override
  public String toString() {
    return "beta " + beta + " at " + x;
  }
}
