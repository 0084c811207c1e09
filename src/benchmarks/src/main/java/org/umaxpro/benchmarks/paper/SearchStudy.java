package org.umaxpro.benchmarks.paper;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.compare.ComparisonRequest;
import org.umaxpro.api.design.Criterion;
import org.umaxpro.api.design.DesignMeasures;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.SearchMethod;
import org.umaxpro.api.study.Study;
import org.umaxpro.internal.service.Services;
import org.umaxpro.internal.text.Figures;

/** What the default search, with its lattices, adds to the paper's annealing. */
final class SearchStudy {
  private static final int DIMENSION = 3;

  private SearchStudy() {}

  /** Returns a table whose cells hold the annealed value and then the default's. */
  static String run(Bench bench) throws IOException {
    Study study = bench.study("product-" + DIMENSION, ProductStudy.studyText(DIMENSION));
    var table =
        new StringBuilder(
            "| n×d | uMaxPro psi | Its RMSE, % | MaxPro psi | Its bias, % |\n|---|---|---|---|---|\n");
    for (int n : bench.budget.searchSizes()) {
      List<String> cells =
          List.of(
              n + "×" + DIMENSION,
              both(search -> psi(bench, Bench.UMAXPRO, n, search), 4),
              both(search -> error(bench, study, Bench.UMAXPRO, n, search, "rmse"), 2),
              both(search -> psi(bench, Bench.MAXPRO, n, search), 4),
              both(search -> error(bench, study, Bench.MAXPRO, n, search, "bias"), 2));
      table.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }
    return table.toString();
  }

  private static String both(ToDoubleFunction<SearchMethod> value, int digits) {
    return Figures.of(value.applyAsDouble(SearchMethod.ANNEALING), digits)
        + " → "
        + Figures.of(value.applyAsDouble(SearchMethod.AUTO), digits);
  }

  private static double psi(Bench bench, String id, int n, SearchMethod search) {
    SampleRequest request =
        bench.request(id, n, DIMENSION).withEffort(Effort.STANDARD).withSearch(search);
    Criterion criterion = id.equals(Bench.MAXPRO) ? Criterion.MAXPRO : Criterion.UMAXPRO;
    DesignMeasures measures = Services.required(DesignMeasures.class);
    return bench
        .sampler(id)
        .sampleReplicates(request, bench.budget.standardDesigns(), Monitor.NONE)
        .stream()
        .mapToDouble(
            design ->
                Objects.requireNonNull(measures.criteria(design, Monitor.NONE).get(criterion)))
        .average()
        .orElseThrow();
  }

  private static double error(
      Bench bench, Study study, String id, int n, SearchMethod search, String key) {
    ComparisonRequest request =
        bench
            .atStandardEffort(ProductStudy.request(bench, DIMENSION), id)
            .withSizes(List.of(n))
            .withSearch(search);
    Curves curves = Curves.linear(key, "n");
    curves.add("", bench.comparisons.compare(study, request, Monitor.NONE), "mean of g", key);
    return curves.points().get(0).value();
  }
}
