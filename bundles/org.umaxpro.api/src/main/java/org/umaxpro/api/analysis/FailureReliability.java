package org.umaxpro.api.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a reliability method found for one failure condition. Immutable.
 *
 * @since 1.1
 */
public final class FailureReliability {
  /**
   * The estimate as it stood after some runs.
   *
   * @param runs the model calls made by then
   * @param probability the estimate; NaN if there was none
   * @param low the lower end of its 95% interval
   * @param high the upper end
   */
  public record Step(int runs, double probability, double low, double high) {}

  private final String name;
  private final String method;
  private final int runs;
  private final boolean converged;
  private final boolean verified;
  private final Estimate probability;
  private final Estimate beta;
  private final OptionalDouble targetBeta;
  private final Map<String, Double> importance;
  private final List<DesignPoint> designPoints;
  private final List<Step> history;
  private final List<String> notes;

  private FailureReliability(Builder builder) {
    this.name = builder.name;
    this.method = builder.method;
    this.runs = builder.runs;
    this.converged = builder.converged;
    this.verified = builder.verified;
    this.probability = builder.probability;
    this.beta = builder.beta;
    this.targetBeta = builder.targetBeta;
    this.importance = builder.importance;
    this.designPoints = builder.designPoints;
    this.history = builder.history;
    this.notes = List.copyOf(builder.notes);
  }

  /**
   * Starts a result that claims nothing: no estimate, neither converged nor verified.
   *
   * @param name the condition's name
   * @param method the id of the method that does the work
   * @return a builder
   */
  public static Builder builder(String name, String method) {
    return new Builder(name, method);
  }

  /** {@return the condition's name} */
  public String name() {
    return name;
  }

  /** {@return the id of the method that did the work} */
  public String method() {
    return method;
  }

  /** {@return every model call, including those that served other conditions} */
  public int runs() {
    return runs;
  }

  /**
   * {@return whether the method met its own test: the tolerance, or for FORM that of its search}
   */
  public boolean converged() {
    return converged;
  }

  /** {@return whether runs of the real model support the estimate at the failure boundary} */
  public boolean verified() {
    return verified;
  }

  /**
   * {@return the failure probability; its {@code method()} is the method's id} An approximation
   * whose error is unknown, as that of FORM is, has the interval from 0 to 1.
   */
  public Estimate probability() {
    return probability;
  }

  /**
   * {@return the reliability index, minus the normal quantile of the probability} It is infinite
   * where the probability, or an end of its interval, is 0 or 1.
   */
  public Estimate beta() {
    return beta;
  }

  /** {@return the least index that is acceptable, if one was given} */
  public OptionalDouble targetBeta() {
    return targetBeta;
  }

  /** {@return how the interval of the index compares with the target, if one was given} */
  public Optional<Verdict> verdict() {
    return targetBeta.isPresent()
        ? Optional.of(Verdict.of(beta, targetBeta.getAsDouble()))
        : Optional.empty();
  }

  /**
   * {@return each variable's part in failure, by name} They are the squared sensitivity factors,
   * averaged over the design points by their shares, and sum to 1. Empty if there is no design
   * point.
   */
  public Map<String, Double> importance() {
    return importance;
  }

  /** {@return the design points, the largest share first} */
  public List<DesignPoint> designPoints() {
    return designPoints;
  }

  /** {@return how the estimate settled, by increasing number of runs} */
  public List<Step> history() {
    return history;
  }

  /** {@return what a reader must know before relying on it, as sentences} */
  public List<String> notes() {
    return notes;
  }

  FailureReliability withHistory(List<Step> steps) {
    Builder copy = builder(name, method).runs(runs).converged(converged).verified(verified);
    copy.probability = probability;
    copy.beta = beta;
    copy.notes.addAll(notes);
    return copy.targetBeta(targetBeta).designPoints(designPoints).history(steps).build();
  }

  /** Collects a result. Not thread-safe. */
  public static final class Builder {
    private final String name;
    private final String method;
    private final List<String> notes = new ArrayList<>();
    private int runs;
    private boolean converged;
    private boolean verified;
    private Estimate probability;
    private Estimate beta;
    private OptionalDouble targetBeta = OptionalDouble.empty();
    private Map<String, Double> importance = Map.of();
    private List<DesignPoint> designPoints = List.of();
    private List<Step> history = List.of();

    private Builder(String name, String method) {
      this.name = name;
      this.method = method;
      this.probability = new MethodEstimate(Double.NaN, 0, 1, method);
      this.beta =
          new MethodEstimate(
              Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, method);
    }

    /**
     * Sets the number of runs.
     *
     * @param count every model call so far
     * @return this builder
     */
    public Builder runs(int count) {
      runs = count;
      return this;
    }

    /**
     * Sets whether the method met its own test.
     *
     * @param value whether it did
     * @return this builder
     */
    public Builder converged(boolean value) {
      converged = value;
      return this;
    }

    /**
     * Sets whether runs of the real model support the estimate at the failure boundary.
     *
     * @param value whether they do
     * @return this builder
     */
    public Builder verified(boolean value) {
      verified = value;
      return this;
    }

    /**
     * Sets the failure probability.
     *
     * @param value the estimate
     * @param low the lower end of its 95% interval; 0 if there is none
     * @param high the upper end; 1 if there is none
     * @return this builder
     */
    public Builder probability(double value, double low, double high) {
      probability = new MethodEstimate(value, low, high, method);
      return this;
    }

    /**
     * Sets the reliability index.
     *
     * @param value the estimate
     * @param low the lower end of its 95% interval, which belongs to the probability's upper end
     * @param high the upper end
     * @return this builder
     */
    public Builder beta(double value, double low, double high) {
      beta = new MethodEstimate(value, low, high, method);
      return this;
    }

    /**
     * Sets the target that the verdict is given against.
     *
     * @param target the least index that is acceptable, if any
     * @return this builder
     */
    public Builder targetBeta(OptionalDouble target) {
      targetBeta = target;
      return this;
    }

    /**
     * Sets the design points, and with them the importance factors.
     *
     * @param points the design points, the largest share first
     * @return this builder
     */
    public Builder designPoints(List<DesignPoint> points) {
      designPoints = List.copyOf(points);
      double total = points.stream().mapToDouble(DesignPoint::share).sum();
      Map<String, Double> parts = new LinkedHashMap<>();
      for (DesignPoint point : points) {
        double weight = total > 0 ? point.share() / total : 1.0 / points.size();
        point
            .alpha()
            .forEach((key, alpha) -> parts.merge(key, weight * alpha * alpha, Double::sum));
      }
      importance = Collections.unmodifiableMap(parts);
      return this;
    }

    /**
     * Sets how the estimate settled.
     *
     * @param steps by increasing number of runs
     * @return this builder
     */
    public Builder history(List<Step> steps) {
      history = List.copyOf(steps);
      return this;
    }

    /**
     * Adds something that a reader must know.
     *
     * @param sentence the note
     * @return this builder
     */
    public Builder note(String sentence) {
      notes.add(sentence);
      return this;
    }

    /** {@return the result} */
    public FailureReliability build() {
      return new FailureReliability(this);
    }
  }
}
