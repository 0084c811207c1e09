package org.umaxpro.benchmarks.estimates;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.Analyzer;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.SurrogateFitter;
import org.umaxpro.api.input.Correlation;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.InputModelFactory;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.benchmarks.MarkdownTable;
import org.umaxpro.internal.service.Services;

/** Times what has a target. Each step runs once, so the JIT's warm-up counts as it does in use. */
final class Timings {
  private static final int MILLION = 1_000_000;
  private static final List<String> FAMILIES =
      List.of("normal", "lognormal", "gumbel", "weibull", "gamma", "beta", "triangular");

  private Timings() {}

  static void print() {
    var out = new MarkdownTable("Timings", "Step=%s", "Time=%.2f s");
    fit(out, 128, 5);
    nataf(out);
    fit(out, 1000, 10);
    Problem column = Problems.column();
    Analyzer analyzer = Services.required(Analyzer.class);
    for (int n : new int[] {32, 512, MILLION}) {
      Runs runs = new Trials.Plan("lhs", n, 1, 0).run(column, 1);
      for (boolean surrogate : new boolean[] {false, true}) {
        Analysis analysis = column.analysis().withSurrogate(surrogate);
        time(
            out,
            "Analyse " + n + " runs of the short column" + (surrogate ? ", with a surrogate" : ""),
            () -> analyzer.analyze(column.inputs(), runs, analysis, Monitor.NONE));
      }
    }
  }

  private static void fit(MarkdownTable out, int n, int d) {
    var problem =
        new Problem(
            "fading",
            Problems.normals(d),
            List.of("y"),
            z -> new double[] {Problems.fading(z)},
            List.of(),
            Map.of());
    Runs runs = new Trials.Plan("lhs", n, 1, 0).run(problem, 1);
    SurrogateFitter fitter = Services.required(SurrogateFitter.class);
    time(out, "Fit " + n + " x " + d, () -> Prediction.fit(fitter, problem.inputs(), runs));
  }

  private static void nataf(MarkdownTable out) {
    List<Variable> variables = new ArrayList<>();
    List<Correlation> pairs = new ArrayList<>();
    for (int v = 0; v < 100; v++) {
      String name = "x" + v;
      variables.forEach(other -> pairs.add(Correlation.pearson(other.name(), name, 0.5)));
      variables.add(
          Problems.variable(name, FAMILIES.get(v % FAMILIES.size()), 0.4, 0.05 + v * 1e-3));
    }
    InputModelFactory nataf = Services.required(InputModelFactory.class);
    time(out, "Correlate 100 variables of seven families", () -> nataf.create(variables, pairs));
    InputModel seven = nataf.create(variables.subList(0, 7), pairs.subList(0, 21));
    Design design = Problems.sampler("lhs").sample(SampleRequest.of(MILLION, 7).withSeed(1));
    time(
        out,
        "Transform a million points of seven correlated families",
        () ->
            IntStream.range(0, MILLION)
                .mapToDouble(i -> seven.toPhysical(design.point(i))[6])
                .sum());
  }

  private static void time(MarkdownTable out, String step, Supplier<Object> work) {
    long start = System.nanoTime();
    Objects.requireNonNull(work.get());
    out.row(step, (System.nanoTime() - start) / 1e9);
  }
}
