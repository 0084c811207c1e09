package org.umaxpro.model.umbridge.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.Curve;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.model.CurveRule;

/**
 * One response that is taken from an output vector. Vectors and their values count from 1.
 *
 * @param against the vector of the curve's abscissae; without it, they are 1, 2, 3 and so on
 * @param rule takes a number from the curve; there is none for a curve, or for a single value
 */
record VectorResponse(
    Setting place,
    int vector,
    Optional<Integer> against,
    Optional<CurveRule> rule,
    boolean isCurve) {

  /** Reads a definition, which may take its number from a curve among the others. */
  static VectorResponse of(Setting definition, Map<String, Setting> all) {
    if (definition.has("at") && definition.has("reduce")) {
      throw definition.error("both at and reduce are given; keep one");
    }
    Setting source = definition;
    if (definition.has("curve")) {
      Setting name = definition.allowOnly("curve", "at", "reduce").get("curve");
      source = all.get(name.asText());
      if (source == null || !asksForCurve(source)) {
        throw name.error("expected the name of a response that is a curve, but found " + name);
      }
    }
    source.allowOnly("vector", "against", "at", "reduce");
    boolean isCurve = asksForCurve(definition);
    return new VectorResponse(
        definition,
        source.get("vector").asInt(1, Integer.MAX_VALUE),
        source.find("against").map(axis -> axis.asInt(1, Integer.MAX_VALUE)),
        isCurve ? Optional.empty() : rule(definition),
        isCurve);
  }

  private static boolean asksForCurve(Setting definition) {
    return definition
        .find("reduce")
        .filter(how -> how.asText().equalsIgnoreCase("curve"))
        .isPresent();
  }

  private static Optional<CurveRule> rule(Setting definition) {
    return definition
        .find("at")
        .<CurveRule>map(at -> new CurveRule.At(at.asNumber()))
        .or(() -> definition.find("reduce").map(how -> how.asChoice(CurveRule.Whole.class)));
  }

  String definition() {
    return "output vector "
        + vector
        + against.map(other -> " against vector " + other).orElse("")
        + rule.map(how -> ", " + how).orElse("");
  }

  /** Returns text for the fingerprint, which no release may reword. */
  String key() {
    return vector
        + ":"
        + against.orElse(0)
        + ":"
        + (isCurve ? "curve" : rule.map(CurveRule::toString).orElse(""));
  }

  void check(List<Integer> sizes) {
    String found = "the server returns output vectors of sizes " + sizes;
    if (Math.max(vector, against.orElse(1)) > sizes.size()) {
      throw place.error(found + "; number them from 1 to " + sizes.size());
    }
    int size = sizes.get(vector - 1);
    if (size < 1 || size > Curve.MAX_POINTS) {
      throw place.error(
          found + ", but this one must have from 1 to " + Curve.MAX_POINTS + " values");
    }
    if (against.isPresent() && sizes.get(against.get() - 1) != size) {
      throw place.error(found + ", so 'against' does not fit; name a vector of the same size");
    }
    if (size > 1 && rule.isEmpty() && !isCurve) {
      throw place.error(found + "; pick a value with 'at', or add 'reduce', such as max or curve");
    }
    if (against.isEmpty()
        && rule.orElse(null) instanceof CurveRule.At at
        && (at.x() < 1 || at.x() > size)) {
      throw place.error(
          found + ", so 'at' must be from 1 to " + size + ", unless there is 'against'");
    }
  }

  Curve curve(List<List<?>> vectors, String name) throws RunFailedException {
    double[] y = numbers(vectors.get(vector - 1), name);
    if (against.isEmpty()) {
      return Curve.indexed(y);
    }
    double[] x = numbers(vectors.get(against.get() - 1), "the axis of " + name);
    return Curve.of("vector " + against.get(), x, y);
  }

  /** Returns the name of the curve that it is taken from, if any. */
  Optional<String> source() {
    return place.find("curve").map(Setting::asText);
  }

  double number(Curve curve, String name) throws RunFailedException {
    // Values with no axis, such as those of sensors, weigh the same.
    if (against.isEmpty() && rule.equals(Optional.of(CurveRule.Whole.MEAN))) {
      return Arrays.stream(curve.y()).sum() / curve.size();
    }
    try {
      return rule.orElse(CurveRule.Whole.FIRST).apply(curve);
    } catch (RunFailedException e) {
      throw new RunFailedException(name + ": " + e.reason());
    }
  }

  private static double[] numbers(List<?> values, String name) throws RunFailedException {
    double[] numbers = new double[values.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = Outputs.finite(values.get(i), name);
    }
    return numbers;
  }
}
