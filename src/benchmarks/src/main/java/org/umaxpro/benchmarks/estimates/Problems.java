package org.umaxpro.benchmarks.estimates;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.umaxpro.api.Provider;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.input.Correlation;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.InputModelFactory;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.internal.scale.Scale;
import org.umaxpro.internal.service.Services;

/** The test problems. */
final class Problems {
  private static final List<MarginalFamily> FAMILIES = Services.all(MarginalFamily.class);
  private static final InputModelFactory NATAF = Services.required(InputModelFactory.class);
  private static final int TRUTH_POINTS = 1 << 21;

  private Problems() {}

  /**
   * The paper's short column, at b = 8.654 and h = 25. Its truths, like the cantilever's, are exact
   * in one input and use 150 Gauss-Hermite nodes in each of the others.
   */
  static Problem column() {
    double b = 8.654;
    double h = 25;
    List<Variable> variables =
        List.of(
            variable("Y", "lognormal", 5, 0.5),
            variable("M", "normal", 2000, 400),
            variable("P", "normal", 500, 100));
    Map<String, Double> truths = truths("g", 0.472304907, 0.151563657, 0.199599710, 0.690897623);
    truths.put("collapse/probability", 0.00613858662);
    return new Problem(
        "short column",
        NATAF.create(variables, List.of(Correlation.pearson("M", "P", 0.5))),
        List.of("g"),
        x -> new double[] {1 - 4 * x[1] / (b * h * h * x[0]) - square(x[2] / (b * h * x[0]))},
        List.of(FailureCondition.of("collapse", "g < 0", (x, y) -> y[0] < 0 ? 1 : 0)),
        truths);
  }

  /** The paper's cantilever, at w = 2.451 and t = 3.884. */
  static Problem cantilever() {
    double w = 2.451;
    double t = 3.884;
    List<Variable> variables =
        List.of(
            variable("R", "normal", 40_000, 2000),
            variable("E", "normal", 2.9e7, 1.45e6),
            variable("X", "normal", 500, 100),
            variable("Y", "normal", 1000, 100));
    Map<String, Double> truths = truths("S", 29084.887526, 3040.702209, 24083.377469, 34086.397582);
    truths.putAll(truths("D", 1.554959743, 0.211715264, 1.221152835, 1.916580032));
    truths.put("yield/probability", 0.00135398337);
    truths.put("sag/probability", 0.00137152504);
    return new Problem(
        "cantilever",
        NATAF.create(variables, List.of()),
        List.of("S", "D"),
        x ->
            new double[] {
              600 * x[3] / (w * t * t) + 600 * x[2] / (w * w * t),
              4e6 / (x[1] * w * t) * Math.sqrt(square(x[3] / (t * t)) + square(x[2] / (w * w)))
            },
        List.of(
            FailureCondition.of("yield", "S > R", (x, y) -> y[0] > x[0] ? 1 : 0),
            FailureCondition.of("sag", "D > 2.2535", (x, y) -> y[1] > 2.2535 ? 1 : 0)),
        truths);
  }

  /**
   * The lesser of two capacities against a moment. Yielding governs in most designs of 32 runs, and
   * buckling where it fails. The truths are by Simpson's rule, with SciPy.
   */
  static Problem hiddenMode() {
    List<Variable> variables =
        List.of(
            variable("My", "lognormal", 100, 5),
            variable("Mb", "lognormal", 200, 60),
            variable("M", "normal", 70, 5));
    Map<String, Double> truths = truths("g", 29.8591422, 7.18464392, 18.1865795, 41.6625817);
    truths.put("fails/probability", 0.00041846529);
    return new Problem(
        "hidden mode",
        NATAF.create(variables, List.of()),
        List.of("g"),
        x -> new double[] {Math.min(x[0], x[1]) - x[2]},
        List.of(FailureCondition.ofMargin("fails", "g < 0", (x, y) -> y[0])),
        truths);
  }

  /** Returns responses that a smooth surrogate finds hard, each with a limit that 1% exceed. */
  static List<Problem> hard() {
    return List.of(
        sampled("step", 3, z -> (z[0] + z[1] / 2 > 0.4 ? 2 : 0) + z[2] / 4),
        sampled("kink", 3, z -> Math.max(z[0] + z[1] / 3, 1.2 * z[2] - z[1] / 2)),
        sampled("heavy tail", 4, z -> StrictMath.exp((z[0] + z[1] + z[2] + z[3]) / 2.5)),
        sampled("noise", 3, z -> z[0] + z[1] * z[2] / 4 + StrictMath.sin(1e5 * z[1]) / 10 + 5),
        sampled("waves", 3, z -> StrictMath.sin(2 * z[0]) * (1 + z[2] / 2) + square(z[1]) / 2),
        sampled("ten inputs", 10, Problems::fading));
  }

  /** Returns a smooth function in which each input matters less than the one before. */
  static double fading(double[] z) {
    double sum = 5;
    for (int v = 0; v < z.length; v++) {
      sum += z[v] / (v + 1) + z[v] * z[(v + 1) % z.length] / (8 * (v + 1));
    }
    return sum;
  }

  /** Returns independent standard normal inputs. */
  static InputModel normals(int d) {
    return NATAF.create(
        IntStream.range(0, d).mapToObj(v -> variable("z" + (v + 1), "normal", 0, 1)).toList(),
        List.of());
  }

  static Variable variable(String name, String family, double mean, double std) {
    return Variable.of(
        name,
        Provider.select("distribution", family, FAMILIES).create(Map.of("mean", mean, "std", std)));
  }

  static Sampler sampler(String id) {
    return Provider.select("sampler", id, Services.all(Sampler.class));
  }

  /** Takes the truths from two million evaluations of the function itself. */
  private static Problem sampled(String name, int d, ToDoubleFunction<double[]> function) {
    InputModel inputs = normals(d);
    Design design = sampler("sobol").sample(SampleRequest.of(TRUTH_POINTS, d).withSeed(1));
    double[] y = new double[TRUTH_POINTS];
    Arrays.setAll(y, i -> function.applyAsDouble(inputs.toPhysical(design.point(i))));
    Arrays.sort(y);
    Scale scale = Scale.of(y);
    double limit = y[y.length / 100 * 99];
    Map<String, Double> truths =
        truths("y", scale.centre(), scale.spread(), y[y.length / 20], y[y.length / 20 * 19]);
    truths.put("limit/probability", 0.01);
    return new Problem(
        name,
        inputs,
        List.of("y"),
        z -> new double[] {function.applyAsDouble(z)},
        List.of(FailureCondition.of("limit", "y > limit", (z, at) -> at[0] > limit ? 1 : 0)),
        truths);
  }

  private static Map<String, Double> truths(
      String response, double mean, double std, double fifth, double ninetyFifth) {
    Map<String, Double> truths = new LinkedHashMap<>();
    truths.put(response + "/mean", mean);
    truths.put(response + "/std", std);
    truths.put(response + "/percentiles/5", fifth);
    truths.put(response + "/percentiles/95", ninetyFifth);
    return truths;
  }

  private static double square(double x) {
    return x * x;
  }
}
