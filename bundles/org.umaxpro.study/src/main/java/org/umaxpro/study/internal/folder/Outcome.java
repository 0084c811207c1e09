package org.umaxpro.study.internal.folder;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.model.Curve;
import org.umaxpro.api.model.RunOutput;

/** How one attempt ended: with responses in the model's order and its curves, or with a reason. */
public final class Outcome {
  private static final int LONGEST_REASON = 4000;

  private final double[] responses;
  private final Map<String, Curve> curves;
  private final @Nullable String reason;

  private Outcome(double[] responses, Map<String, Curve> curves, @Nullable String reason) {
    this.responses = responses;
    this.curves = curves;
    this.reason = reason;
  }

  /** Takes a model's answer. A response that is absent, NaN or infinite fails the run. */
  public static Outcome of(List<String> names, Function<String, @Nullable Double> answer) {
    double[] responses = new double[names.size()];
    for (int r = 0; r < responses.length; r++) {
      Double value = answer.apply(names.get(r));
      if (value == null || !Double.isFinite(value)) {
        return failure("response " + names.get(r) + " is " + (value == null ? "missing" : value));
      }
      responses[r] = value + 0.0; // -0.0 would not read back from the journal
    }
    return new Outcome(responses, Map.of(), null);
  }

  /** Takes a model's whole output. A curve that is absent fails the run as well. */
  public static Outcome of(List<String> names, List<String> curveNames, RunOutput output) {
    for (String curve : curveNames) {
      if (!output.curves().containsKey(curve)) {
        return failure("response " + curve + " is missing");
      }
    }
    Outcome numbers = of(names, output.responses()::get);
    return numbers.succeeded() ? new Outcome(numbers.responses, output.curves(), null) : numbers;
  }

  /** Takes some of the responses; one that is absent or not finite stays as it was. */
  public static Outcome partial(
      List<String> names, Function<String, @Nullable Double> answer, Map<String, Curve> curves) {
    double[] responses = new double[names.size()];
    for (int r = 0; r < responses.length; r++) {
      Double value = answer.apply(names.get(r));
      responses[r] = value != null && Double.isFinite(value) ? value + 0.0 : Double.NaN;
    }
    return new Outcome(responses, curves, null);
  }

  public static Outcome failure(String reason) {
    boolean tooLong = reason.length() > LONGEST_REASON;
    return new Outcome(
        new double[0], Map.of(), tooLong ? reason.substring(0, LONGEST_REASON) + "..." : reason);
  }

  public boolean succeeded() {
    return reason == null;
  }

  double[] responses() {
    return responses;
  }

  Map<String, Curve> curves() {
    return curves;
  }

  String reason() {
    return Objects.requireNonNullElse(reason, "");
  }
}
