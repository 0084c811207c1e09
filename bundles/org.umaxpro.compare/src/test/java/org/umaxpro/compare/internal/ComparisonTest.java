package org.umaxpro.compare.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.umaxpro.compare.internal.Fixture.NORMAL;
import static org.umaxpro.compare.internal.Fixture.UNIFORM;
import static org.umaxpro.compare.internal.Fixture.assertWithinItsError;
import static org.umaxpro.compare.internal.Fixture.compare;
import static org.umaxpro.compare.internal.Fixture.request;
import static org.umaxpro.compare.internal.Fixture.row;
import static org.umaxpro.compare.internal.Fixture.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Analyzer;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.api.compare.ComparisonRequest;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.study.Study;
import org.umaxpro.internal.service.Services;
import org.umaxpro.internal.tree.Tree;

/** The figures of a comparison, against closed forms. */
class ComparisonTest {
  @TempDir Path folder;

  @Test
  void errorsOfAUniformVariableMatchTheirClosedForms() throws IOException {
    Map<String, Object> found =
        compare(study(folder, "x1", UNIFORM), request(10, 2000, "srs", "lhs"));
    assertWithinItsError(row(found, "srs", "mean"), "truth", 0.5);
    assertWithinItsError(row(found, "srs", "mean"), "rmse", Math.sqrt(1 / 120.0));
    assertWithinItsError(row(found, "lhs", "mean"), "spread", Math.sqrt(1 / 12_000.0));
    // Of ten runs, the 5th percentile is the smallest, which is Beta(1, 10).
    assertWithinItsError(row(found, "srs", "p5"), "bias", 1 / 11.0 - 0.05);
    assertWithinItsError(row(found, "srs", "p5"), "spread", Math.sqrt(10 / (121 * 12.0)));
    assertThat(row(found, "srs", "p5")).containsEntry("biased", true).containsEntry("best", false);
    assertThat(row(found, "lhs", "p5")).containsEntry("biased", false).containsEntry("best", true);
    assertThat(Tree.number(row(found, "srs", "mean"), "rmse_error"))
        .isCloseTo(Math.sqrt(1 / 120.0 / 4000), withinPercentage(15));
  }

  @Test
  void theEstimatesAreThoseThatARunWouldGive() throws IOException {
    Study study = study(folder, "exp(x1) * x2", NORMAL, UNIFORM);
    double sum = 0;
    for (int r = 0; r < 2; r++) {
      Runs.Builder runs = Runs.builder(study.inputs().variables(), List.of("g"));
      for (double[] unit :
          study.sampler().sample(study.request().withSize(37).replicate(r)).toArray()) {
        double[] x = study.inputs().toPhysical(unit);
        runs.add(0, x, Math.exp(x[0]) * x[1]);
      }
      Summary summary =
          Services.required(Analyzer.class)
              .analyze(study.inputs(), runs.build(), study.analysis(), Monitor.NONE);
      sum += summary.percentile("g", 5).value();
    }
    assertThat(Tree.number(row(compare(study, request(37, 2, "lhs")), "lhs", "p5"), "average"))
        .isCloseTo(sum / 2, within(1e-12));
  }

  @Test
  @Tag("slow")
  void maxproIsBiasedOnTheProductFunctionAndUmaxproWins() throws IOException {
    Study study = study(folder, "exp(-x1^2 - x2^2 - x3^2)", NORMAL, NORMAL, NORMAL);
    Map<String, Object> found =
        compare(
            study,
            request(32, 200, "maxpro", "umaxpro", "lhs")
                .withPlacement(Placement.MIDPOINT)
                .withTruth("g", "mean", Math.pow(3, -1.5)));
    assertThat(Tree.number(row(found, "maxpro", "mean"), "bias") / Math.pow(3, -1.5))
        .isBetween(-0.135, -0.09);
    assertThat(Tree.number(row(found, "lhs", "mean"), "relative_rmse"))
        .isCloseTo(0.113, withinPercentage(20));
    assertThat(Tree.map(Tree.list(found, "quantities").get(0), "ranking"))
        .containsEntry("best", List.of("umaxpro"))
        .containsEntry("biased", List.of("maxpro"));
    assertThat(Tree.list(found, "warnings")).isEmpty();
  }

  /**
   * With honest errors, the mean square of 40 such ratios leaves these bounds under once in 1000.
   */
  @Test
  @Tag("slow")
  void theStatedErrorOfAnEstimatedTruthIsHonest() throws IOException {
    Study study = study(folder, "x1 + x2 + x3", NORMAL, NORMAL, NORMAL);
    double squares = 0;
    for (int seed = 0; seed < 40; seed++) {
      Map<String, Object> row =
          row(compare(study, request(4, 2, "lhs").withSeed(seed).withTruthRuns(4096)), "lhs", "p5");
      squares +=
          Math.pow(
              (Tree.number(row, "truth") + 1.6448536 * Math.sqrt(3))
                  / Tree.number(row, "truth_error"),
              2);
    }
    assertThat(squares / 40).isBetween(0.35, 2.4);
  }

  @Test
  void aThirdPartysSamplerTakesPartAndItsBiasShows() throws IOException {
    Sampler squaring = Samplers.bending("squaring", x -> x[0] *= x[0]);
    Map<String, Object> found =
        compare(study(folder, "x1", UNIFORM), request(16, 100).withSamplers(List.of(squaring)));
    assertWithinItsError(row(found, "squaring", "mean"), "bias", 1 / 3.0 - 1 / 2.0);
    assertThat(row(found, "squaring", "mean")).containsEntry("biased", true);
  }

  @Test
  void redundantColumnsAreDroppedAtRandomPlaces() throws IOException {
    Sampler labelling = Samplers.bending("labelling", x -> Arrays.setAll(x, v -> (v + 1) / 10.0));
    Map<String, Object> found =
        compare(
            study(folder, "x1", UNIFORM),
            request(4, 500).withSamplers(List.of(labelling)).withRedundantColumns(2));
    // The variable is 0.1, 0.2 or 0.3, each as often.
    assertWithinItsError(row(found, "labelling", "mean"), "bias", 0.2 - 0.5);
    assertThat(Tree.number(row(found, "labelling", "mean"), "spread"))
        .isCloseTo(Math.sqrt(0.02 / 3), withinPercentage(8));
  }

  @Test
  void levelsAreBalancedWhereverTheirColumnFalls() throws IOException {
    Study study = study(folder, "x1 + 0 * x2", "{distribution: integer, min: 1, max: 3}", UNIFORM);
    Map<String, Object> found =
        compare(study, request(10, 30, "lhs", "srs").withRedundantColumns(2));
    // Ten runs leave one over, so a balanced design misses the mean by 0.1 at most.
    assertThat(Math.abs(Tree.number(row(found, "lhs", "mean"), "rmse"))).isLessThanOrEqualTo(0.1);
    assertThat(Tree.list(found, "notes").toString())
        .contains("do not balance discrete levels: srs.");
  }

  @Test
  @Tag("slow")
  void surrogatesPredictBetterFromMoreRuns() throws IOException {
    Map<String, Object> found =
        compare(
            study(folder, "sin(6*x1) + x2", UNIFORM, UNIFORM),
            request(0, 4, "lhs").withSizes(List.of(3, 8, 32)).withPredictionError(true));
    List<Map<String, Object>> rows =
        Tree.list(found, "results").stream()
            .map(Tree::map)
            .filter(row -> row.containsValue("prediction"))
            .toList();
    assertThat(rows.get(0)).containsEntry("designs", 0).containsEntry("best", false);
    assertThat(Tree.list(found, "warnings").toString()).contains("allow no surrogate");
    assertThat(Tree.number(rows.get(1), "relative_rmse")).isBetween(0.02, 1.0);
    assertThat(Tree.number(rows.get(2), "relative_rmse")).isBetween(1e-6, 0.02);
    double variance = 0.5 - Math.sin(12) / 24 - Math.pow((1 - Math.cos(6)) / 6, 2) + 1 / 12.0;
    assertThat(Tree.number(Tree.list(found, "quantities").get(2), "scale"))
        .isCloseTo(Math.sqrt(variance), withinPercentage(1));
  }

  @Test
  void aPredictionErrorIsTheRootMeanSquareOverTheInputs() throws IOException {
    // No run reaches the step, so the surrogate is 0 and misses by 1 on a quarter of the domain.
    Sampler low = Samplers.bending("low", x -> x[0] /= 2);
    Map<String, Object> found =
        compare(
            study(folder, "if(x1 > 0.75, 1, 0)", UNIFORM),
            request(8, 2).withSamplers(List.of(low)).withPredictionError(true));
    assertThat(Tree.number(row(found, "low", "prediction"), "rmse")).isCloseTo(0.5, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1e200})
  void extremeMagnitudesGiveTheSameRelativeErrors(double factor) throws IOException {
    ComparisonRequest request = request(8, 20, "srs");
    double plain =
        Tree.number(
            row(compare(study(folder, "x1", UNIFORM), request), "srs", "mean"), "relative_rmse");
    Map<String, Object> scaled = compare(study(folder, factor + " * x1", UNIFORM), request);
    assertThat(Tree.number(row(scaled, "srs", "mean"), "relative_rmse"))
        .isCloseTo(plain, within(1e-12));
  }

  @Test
  void aConstantHasNoErrorAndAZeroTruthNoPercentage() throws IOException {
    assertThat(
            row(
                compare(study(folder, "0.1 + 0 * x1", UNIFORM), request(7, 5, "srs")),
                "srs",
                "mean"))
        .containsEntry("rmse", 0.0)
        .containsEntry("biased", false)
        .containsEntry("best", true);
    assertThat(row(compare(study(folder, "x1", NORMAL), request(7, 5, "srs")), "srs", "mean"))
        .containsEntry("relative_rmse", Double.NaN);
  }

  @Test
  void threadsAndOtherSamplersChangeNothing() throws IOException {
    Study study = study(folder, "sqrt(x1 + 2) * x2", NORMAL, UNIFORM);
    ComparisonRequest request = request(9, 12, "umaxpro", "sobol").withRedundantColumns(1);
    Map<String, Object> serial = compare(study, request.withThreads(1));
    assertThat(compare(study, request.withThreads(7))).isEqualTo(serial);
    Map<String, Object> alone =
        compare(study, request.withSamplers(List.of(Samplers.named("sobol"))));
    assertThat(row(alone, "sobol", "p5").get("rmse"))
        .isEqualTo(row(serial, "sobol", "p5").get("rmse"));
  }
}
