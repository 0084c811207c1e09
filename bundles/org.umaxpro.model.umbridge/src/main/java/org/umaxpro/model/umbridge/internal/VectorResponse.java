package org.umaxpro.model.umbridge.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.Curve;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.text.Figures;

/**
 * One response that is taken from an output vector. Vectors and their values count from 1.
 *
 * @param axis the vector of the curve's abscissae; without it, they are 1, 2, 3 and so on
 * @param at the abscissa at which the curve is read
 */
record VectorResponse(
    Setting place,
    int vector,
    Optional<Integer> axis,
    Optional<Double> at,
    Optional<VectorResponse.Reduction> reduction) {
  /** The same choices as for a program's output. */
  enum Reduction {
    MIN,
    MAX,
    ABSMAX,
    MEAN,
    SUM,
    FIRST,
    LAST,
    CURVE
  }

  static VectorResponse of(Setting definition) {
    definition.allowOnly("vector", "reduce", "axis", "at");
    if (definition.has("at") && definition.has("reduce")) {
      throw definition.error("both at and reduce are given; keep one");
    }
    return new VectorResponse(
        definition,
        definition.get("vector").asInt(1, Integer.MAX_VALUE),
        definition.find("axis").map(axis -> axis.asInt(1, Integer.MAX_VALUE)),
        definition.find("at").map(Setting::asNumber),
        definition.find("reduce").map(choice -> choice.asChoice(Reduction.class)));
  }

  boolean isCurve() {
    return reduction.equals(Optional.of(Reduction.CURVE));
  }

  String definition() {
    return "output vector "
        + vector
        + axis.map(other -> " over vector " + other).orElse("")
        + at.map(x -> " at " + Figures.of(x, 15)).orElse("")
        + reduction.map(choice -> ", " + choice.name().toLowerCase(Locale.ROOT)).orElse("");
  }

  /** Returns text for the fingerprint, which no release may reword. */
  String key() {
    return vector
        + ":"
        + axis.orElse(0)
        + ":"
        + at.map(Double::toHexString).orElse("")
        + ":"
        + reduction.map(Reduction::name).orElse("");
  }

  void check(List<Integer> sizes) {
    String found = "the server returns output vectors of sizes " + sizes;
    if (Stream.concat(Stream.of(vector), axis.stream()).anyMatch(k -> k > sizes.size())) {
      throw place.error(found + "; number them from 1 to " + sizes.size());
    }
    int size = sizes.get(vector - 1);
    if (size < 1 || size > Curve.MAX_POINTS) {
      throw place.error(
          found + ", but this one must have from 1 to " + Curve.MAX_POINTS + " values");
    }
    if (axis.isPresent() && sizes.get(axis.get() - 1) != size) {
      throw place.error(found + ", so the axis does not fit; name a vector of the same size");
    }
    if (size > 1 && at.isEmpty() && reduction.isEmpty()) {
      throw place.error(found + "; pick a value with 'at', or add 'reduce', such as max or curve");
    }
    if (at.isPresent() && axis.isEmpty() && !(at.get() >= 1 && at.get() <= size)) {
      throw place.error(
          found + ", so 'at' must be from 1 to " + size + ", unless there is an axis");
    }
  }

  Curve curve(List<List<?>> vectors, String name) throws RunFailedException {
    double[] y = numbers(vectors.get(vector - 1), name);
    return axis.isEmpty()
        ? Curve.indexed(y)
        : Curve.of(
            "vector " + axis.get(), numbers(vectors.get(axis.get() - 1), "the axis of " + name), y);
  }

  double number(List<List<?>> vectors, String name) throws RunFailedException {
    Curve curve = curve(vectors, name);
    if (at.isPresent()) {
      double value = curve.valueAt(at.get());
      if (Double.isNaN(value)) {
        throw new RunFailedException(
            "the axis of " + name + " does not reach " + Figures.of(at.get(), 15));
      }
      return value;
    }
    double[] y = curve.y();
    var all = Arrays.stream(y).summaryStatistics();
    return switch (reduction.orElse(Reduction.FIRST)) {
      case MIN -> all.getMin();
      case MAX -> all.getMax();
      case ABSMAX -> Math.max(Math.abs(all.getMin()), Math.abs(all.getMax()));
      case MEAN -> all.getAverage();
      case SUM -> all.getSum();
      case FIRST -> y[0];
      case LAST -> y[y.length - 1];
      case CURVE -> throw new IllegalStateException(name + " is a curve");
    };
  }

  private static double[] numbers(List<?> values, String name) throws RunFailedException {
    double[] numbers = new double[values.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = Outputs.finite(values.get(i), name);
    }
    return numbers;
  }
}
