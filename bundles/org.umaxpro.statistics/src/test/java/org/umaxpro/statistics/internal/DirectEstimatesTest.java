package org.umaxpro.statistics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.internal.tree.Tree;

/** Small tables whose answers can be worked out by hand or read from statistical tables. */
class DirectEstimatesTest {
  private static final InputModel INPUTS = Tables.inputs(Tables.uniform("x", 0, 1));
  private static final Analysis ANALYSIS =
      Analysis.defaults()
          .withFailures(
              List.of(
                  FailureCondition.of(
                      "low", "y < 0", (x, y) -> y[0] == 99 ? Double.NaN : y[0] < 0 ? 1 : 0)));

  private final Runs.Builder runs = Runs.builder(INPUTS.variables(), List.of("y"));
  private int added;

  private void add(int replicate, double... values) {
    for (double value : values) {
      runs.add(replicate, new double[] {++added * 1e-4}, value);
    }
  }

  private void addRange(int from, int to) {
    add(0, IntStream.rangeClosed(from, to).asDoubleStream().toArray());
  }

  private Summary summary() {
    return new RunAnalyzer().analyze(INPUTS, runs.build(), ANALYSIS, Monitor.NONE);
  }

  private double number(String... keys) {
    return Tree.number(summary().toMap(), keys);
  }

  private static void assertEstimate(Estimate found, double value, double low, double high) {
    assertThat(new double[] {found.value(), found.low(), found.high()})
        .containsExactly(new double[] {value, low, high}, within(1e-4));
  }

  @Test
  void oneReplicateGivesStudentsIntervalAndSaysThatItIsApproximate() {
    add(0, 1, 2, 3, 4, 5);
    assertEstimate(summary().mean("y"), 3, 3 - 1.96324, 3 + 1.96324);
    assertThat(summary().mean("y").method()).isEqualTo("approximate");
    assertThat(summary().std("y").value()).isCloseTo(Math.sqrt(2.5), within(1e-15));
    assertThat(summary().toMap().get("notes").toString()).contains("one replicate");
  }

  @Test
  void interleavedReplicatesAreJudgedByTheScatterOfTheirMeans() {
    for (int offset : new int[] {-100, 100}) {
      add(7, 1 + offset);
      add(0, 2 + offset);
      add(2_000_000_000, 3 + offset);
    }
    assertEstimate(summary().mean("y"), 2, 2 - 2.48414, 2 + 2.48414);
    assertThat(summary().mean("y").method()).isEqualTo("replicates");
  }

  @Test
  void aStubOfAReplicateCountsByItsRunsAndEarnsNoConfidence() {
    addRange(1, 9);
    add(1, 15);
    // Leaving out either replicate moves the mean by 9 or by 1; t is 12.7062 for one degree.
    double margin = 12.706205 * Math.sqrt(41);
    assertEstimate(summary().mean("y"), 6, 6 - margin, 6 + margin);
  }

  @Test
  void replicatesThatAgreeByChanceDoNotClaimCertainty() {
    IntStream.range(0, 4).forEach(replicate -> add(replicate, 0, 0, 0, 0, 1));
    assertEstimate(summary().mean("y"), 0.2, 0.2 - 3.18245 / 20, 0.2 + 3.18245 / 20);
  }

  @Test
  void pointsOutAnInputWithoutAVariance() {
    InputModel wild =
        Tables.inputs(Tables.variable("x", "frechet", Map.of("shape", 2, "scale", 1)));
    Runs table = Tables.run(wild, 8, List.of(x -> x[0]));
    assertThat(
            Tree.text(
                new RunAnalyzer().analyze(wild, table, ANALYSIS, Monitor.NONE).toMap(), "notes"))
        .contains("x has an infinite variance");
  }

  @Test
  void replicatesAtTheSameMidpointsAreNotTrusted() {
    for (int i = 0; i < 12; i++) {
      runs.add(i / 4, new double[] {(i % 4 + 0.5) / 4}, i % 4);
    }
    assertThat(summary().mean("y").method()).isEqualTo("approximate");
    assertThat(summary().mean("y").high()).isGreaterThan(2);
    assertThat(summary().toMap().get("notes").toString()).contains("midpoints");
  }

  @Test
  void theMedianOfAHundredRunsLiesBetweenTheTabulatedRanks() {
    addRange(1, 100);
    assertEstimate(summary().percentile("y", 50), 50.5, 40, 61);
    assertEstimate(summary().percentile("y", 5), 5.5, 1, 11);
  }

  @Test
  void thePercentile95Needs59Runs() {
    addRange(1, 58);
    assertThat(summary().percentile("y", 95).high()).isInfinite();
    assertThat(summary().percentile("y", 5).low()).isInfinite();
    assertThat(summary().percentile("y", 95).notes().get(0)).contains("needs 59 runs");
    assertThat(number("responses", "y", "percentiles", "95", "runs_needed")).isEqualTo(59);
    add(0, 59);
    assertThat(summary().percentile("y", 95).high()).isEqualTo(59);
    assertThat(summary().percentile("y", 5).low()).isEqualTo(1);
    assertThat(summary().percentile("y", 95).notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"50, 6", "90, 29", "1, 299", "99.9, 2995"})
  void saysHowManyRunsAPercentileNeeds(String percent, int needed) {
    add(0, 1, 2);
    Analysis analysis = ANALYSIS.withPercentiles(List.of(Double.valueOf(percent)));
    var map = new RunAnalyzer().analyze(INPUTS, runs.build(), analysis, Monitor.NONE).toMap();
    assertThat(Tree.number(map, "responses", "y", "percentiles", percent, "runs_needed"))
        .isEqualTo(needed);
  }

  @Test
  void aFailureProbabilityHasClopperAndPearsonsIntervalAndAnIndex() {
    addRange(-2, 17);
    assertEstimate(summary().failureProbability("low"), 0.1, 0.01235, 0.31698);
    assertThat(number("failure", "low", "beta")).isCloseTo(1.28155, within(1e-5));
    assertThat(number("failure", "low", "beta_low")).isCloseTo(0.4762, within(1e-4));
    assertThat(Tree.map(summary().toMap(), "failure", "low")).doesNotContainKey("bracket");
  }

  @Test
  void noFailureGivesAnUpperBoundAndNeverZero() {
    addRange(1, 59);
    Estimate probability = summary().failureProbability("low");
    assertThat(probability.value()).isNaN();
    assertThat(probability.high()).isCloseTo(0.04951, within(1e-5));
    assertThat(number("failure", "low", "beta_low")).isCloseTo(1.6497, within(1e-3));
  }

  @Test
  void onlyFailuresGiveALowerBound() {
    addRange(-59, -1);
    assertEstimate(summary().failureProbability("low"), 1, 0.95049, 1);
  }

  @Test
  void lostRunsAreCountedBothWaysAndEveryEstimateSaysSo() {
    add(0, -1, 1, 2, 3, 4, 5, 99, Double.NaN);
    runs.addFailed(0, new double[] {0.5}, "diverged").addMissing(0, new double[] {0.6});
    Summary summary = summary();
    assertThat(summary.failureProbability("low").value()).isEqualTo(1.0 / 6);
    assertThat(Tree.map(summary.toMap(), "failure", "low", "bracket"))
        .isEqualTo(Map.of("low", 0.1, "high", 0.5));
    assertThat(
            List.of(
                summary.mean("y"),
                summary.std("y"),
                summary.percentile("y", 50),
                summary.failureProbability("low")))
        .allSatisfy(
            estimate ->
                assertThat(estimate.notes().toString())
                    .contains("2 failed and 1 is missing", "conditional on success"));
    assertThat(summary.failureProbability("low").notes().toString()).contains("undefined in 1");
  }

  @Test
  void noSuccessfulRunGivesNoNumber() {
    runs.addFailed(0, new double[] {0.5}, "diverged");
    assertThat(summary().mean("y").value()).isNaN();
    assertThat(summary().percentile("y", 50).value()).isNaN();
    assertThat(summary().failureProbability("low").high()).isOne();
    assertThat(number("failure", "low", "bracket", "high")).isOne();
    assertThat(summary().toMap().get("notes").toString()).contains("No run succeeded");
  }

  @Test
  void oneRunBoundsNothing() {
    add(0, 4);
    assertThat(summary().mean("y").value()).isEqualTo(4);
    assertThat(summary().mean("y").high()).isInfinite();
    assertThat(summary().std("y").value()).isNaN();
    assertThat(summary().percentile("y", 50).low()).isInfinite();
  }

  @Test
  void aConstantResponseIsExactAndPointedOut() {
    add(0, 0.1, 0.1, 0.1);
    add(1, 0.1, 0.1, 0.1, 0.1);
    assertThat(summary().mean("y").value()).isEqualTo(0.1);
    assertThat(summary().std("y").value()).isZero();
    assertThat(summary().mean("y").notes().get(0)).contains("Every run gave the same y");
    assertThat(number("responses", "y", "rank_correlations", "x")).isNaN();
  }

  @ParameterizedTest
  @CsvSource({"0, 1e200", "0, 1e-200", "1e15, 1"})
  void keepsItsDigitsAtAnyScale(double offset, double unit) {
    add(0, offset + unit, offset + 2 * unit, offset + 3 * unit);
    assertThat(summary().std("y").value()).isCloseTo(unit, withinPercentage(1e-12));
    assertThat((summary().mean("y").high() - offset) / unit).isCloseTo(4.48414, within(0.07));
  }

  @Test
  void tiesShareTheirRank() {
    add(0, 10, 0.0, -0.0, 1000, 20);
    // The ranks 3, 1.5, 1.5, 5, 4 against 1 to 5.
    assertThat(number("responses", "y", "rank_correlations", "x"))
        .isCloseTo(5.5 / Math.sqrt(95), within(1e-15));
  }

  @Test
  void refusesWhatWasNotAnalysed() {
    add(0, 1, 2);
    assertThatThrownBy(() -> summary().mean("Y")).hasMessageContaining("Did you mean 'y'?");
    assertThatThrownBy(() -> summary().percentile("y", 0.95))
        .isInstanceOf(InvalidInputException.class);
  }
}
