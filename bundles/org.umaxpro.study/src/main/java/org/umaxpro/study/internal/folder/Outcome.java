package org.umaxpro.study.internal.folder;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How one attempt ended: with finite responses in the model's order, or with a reason. */
public final class Outcome {
  private static final int LONGEST_REASON = 4000;

  private final double[] responses;
  private final @Nullable String reason;

  private Outcome(double[] responses, @Nullable String reason) {
    this.responses = responses;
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
    return new Outcome(responses, null);
  }

  public static Outcome failure(String reason) {
    boolean tooLong = reason.length() > LONGEST_REASON;
    return new Outcome(
        new double[0], tooLong ? reason.substring(0, LONGEST_REASON) + "..." : reason);
  }

  public boolean succeeded() {
    return reason == null;
  }

  double[] responses() {
    return responses;
  }

  String reason() {
    return Objects.requireNonNullElse(reason, "");
  }
}
