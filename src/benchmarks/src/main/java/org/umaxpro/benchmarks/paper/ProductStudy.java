package org.umaxpro.benchmarks.paper;

import static org.umaxpro.benchmarks.paper.Bench.HALTON;
import static org.umaxpro.benchmarks.paper.Bench.LHS;
import static org.umaxpro.benchmarks.paper.Bench.MAXPRO;
import static org.umaxpro.benchmarks.paper.Bench.SOBOL;
import static org.umaxpro.benchmarks.paper.Bench.UMAXPRO;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.compare.Comparison;
import org.umaxpro.api.compare.ComparisonRequest;
import org.umaxpro.api.study.Study;
import org.umaxpro.benchmarks.paper.Curves.Point;

/** The mean of the product of exp(-x²) over standard normal inputs, in full and in subspaces. */
final class ProductStudy {
  private static final int FULL_DIMENSION = 5;

  /** Chance passes this many standard errors about once in 2000 cases. */
  private static final double BIASED = 3.5;

  private record Errors(Curves bias, Curves rmse) {
    Errors() {
      this(Curves.linear("bias, %", "n"), Curves.logLog("RMSE, %"));
    }

    void add(String panel, Comparison comparison) {
      bias.add(panel, comparison, "mean of g", "bias");
      rmse.add(panel, comparison, "mean of g", "rmse");
    }
  }

  private ProductStudy() {}

  /**
   * A bias shows best in many quick designs. But the error of a large design keeps falling as it is
   * annealed for longer, so claims against other kinds of sampler are judged at standard effort.
   */
  static List<Claim> run(Bench bench) throws IOException {
    var full = new Errors();
    var subspaces = new Errors();
    var longFull = new Errors();
    var longSubspaces = new Errors();
    for (int d : Bench.DIMENSIONS) {
      Study study = bench.study("product-" + d, studyText(d));
      ComparisonRequest request = request(bench, d);
      Function<ComparisonRequest, Comparison> compare =
          each -> bench.comparisons.compare(study, each, Monitor.NONE);
      full.add("d = " + d, compare.apply(request));
      longFull.add("d = " + d, compare.apply(bench.atStandardEffort(request, UMAXPRO)));
      if (d < FULL_DIMENSION) {
        String panel = d + " of 5 columns";
        ComparisonRequest padded = request.withRedundantColumns(FULL_DIMENSION - d);
        subspaces.add(panel, compare.apply(padded));
        longSubspaces.add(panel, compare.apply(bench.atStandardEffort(padded, MAXPRO, UMAXPRO)));
      }
    }
    Curves rmse = full.rmse().replacing(longFull.rmse());
    Curves subspaceRmse = subspaces.rmse().replacing(longSubspaces.rmse());
    bench.plot("product", full.bias(), rmse);
    bench.plot("product-subspaces", subspaces.bias(), subspaceRmse);
    return Stream.concat(inFull(full, rmse).stream(), inSubspaces(subspaces, subspaceRmse).stream())
        .toList();
  }

  static ComparisonRequest request(Bench bench, int d) {
    return bench.comparison().withTruth("g", "mean", StrictMath.pow(3, -d / 2.0));
  }

  static String studyText(int d) {
    List<String> names = IntStream.rangeClosed(1, d).mapToObj(v -> "x" + v).toList();
    return "name: Product function\nvariables:\n"
        + names.stream()
            .map(x -> "  " + x + ": {distribution: normal, mean: 0, std: 1}\n")
            .collect(Collectors.joining())
        + "sampling: {n: 32, seed: 1}\nmodel:\n  type: formula\n  responses:\n    g: "
        + names.stream().map(x -> "exp(-" + x + "^2)").collect(Collectors.joining(" * "))
        + "\n";
  }

  private static List<Claim> inFull(Errors errors, Curves rmse) {
    return List.of(
        bias("MaxPro's estimate is biased", errors, MAXPRO, true),
        bias("uMaxPro's is not", errors, UMAXPRO, false),
        Claim.below("uMaxPro has a lower RMSE than MaxPro", errors.rmse(), UMAXPRO, MAXPRO),
        Claim.below("uMaxPro has a lower RMSE than Halton", rmse, UMAXPRO, HALTON),
        Claim.inCases(
            "Its RMSE falls almost as 1/n (slope -0.85 or steeper)",
            "slopes for d = 2 to 5: "
                + Claim.list(Claim.slopes(rmse, UMAXPRO))
                + " (`halton`: "
                + Claim.list(Claim.slopes(rmse, HALTON))
                + ")",
            Claim.slopes(rmse, UMAXPRO).mapToObj(slope -> slope <= -0.85)),
        new Claim(
                "Its slopes at quick effort", Claim.list(Claim.slopes(errors.rmse(), UMAXPRO)), "")
            .asRemark(),
        Claim.below("uMaxPro against scrambled Sobol", rmse, UMAXPRO, SOBOL).asRemark());
  }

  private static List<Claim> inSubspaces(Errors errors, Curves rmse) {
    double[] biases =
        errors.bias().panels().stream()
            .mapToDouble(
                panel ->
                    errors.bias().line(panel, MAXPRO).stream()
                        .mapToDouble(Point::value)
                        .average()
                        .orElseThrow())
            .toArray();
    return List.of(
        bias("In subspaces MaxPro is biased", errors, MAXPRO, true),
        Claim.below("There it is worse than a plain hypercube", rmse, LHS, MAXPRO),
        Claim.inCases(
            "It gets worse as the subspace gets smaller (taken as its bias)",
            "bias in %, averaged over n, for 2, 3 and 4 columns: "
                + Claim.list(Arrays.stream(biases)),
            IntStream.range(1, biases.length)
                .mapToObj(k -> Math.abs(biases[k - 1]) > Math.abs(biases[k]))),
        bias("In subspaces uMaxPro stays unbiased", errors, UMAXPRO, false),
        Claim.below("There it has a lower RMSE than Halton", rmse, UMAXPRO, HALTON));
  }

  private static Claim bias(String statement, Errors errors, String sampler, boolean expected) {
    List<Point> points = errors.bias().of(sampler);
    Predicate<Point> biased = point -> Math.abs(point.value()) > BIASED * point.error();
    return Claim.inCases(
        statement,
        "bias "
            + Claim.range(points.stream().mapToDouble(Point::value))
            + "%; beyond 3.5 standard errors in "
            + points.stream().filter(biased).count()
            + " of "
            + points.size()
            + " cases",
        points.stream().map(point -> biased.test(point) == expected));
  }
}
