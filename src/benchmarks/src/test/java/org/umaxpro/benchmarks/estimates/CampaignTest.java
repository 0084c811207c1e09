package org.umaxpro.benchmarks.estimates;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded, smaller versions of the campaigns, on uMaxPro designs of quick effort. */
@Tag("slow")
class CampaignTest {
  static Stream<Problem> paper() {
    return Stream.of(Problems.column(), Problems.cantilever());
  }

  private static Trials.Plan quick(int n, int replicates) {
    return new Trials.Plan("umaxpro/quick", n, replicates, 0);
  }

  /** Intervals that truly cover 95% fall below 92% of 1,000 with a chance of 2e-5 each. */
  @ParameterizedTest
  @MethodSource("paper")
  void intervalsFromReplicatesCover(Problem problem) {
    var trials = new Trials(problem, quick(16, 4), 1000, false);
    for (String path : problem.truths().keySet()) {
      assertThat(trials.score(path).coverage()).as(path).isGreaterThanOrEqualTo(0.92);
    }
  }

  /** Each replicate's own 5th percentile of 8 runs is far off, and 32 of them would agree on it. */
  @Test
  void manySmallReplicatesDoNotNarrowAroundABias() {
    Problem column = Problems.column();
    var trials = new Trials(column, quick(8, 32), 100, false);
    // At a true 97%, fewer than 90 of 100 has a chance of 2e-4.
    assertThat(trials.score("g/percentiles/5").coverage()).isGreaterThanOrEqualTo(0.9);
    assertThat(trials.score("g/percentiles/5", 0.27).coverage())
        .as("a wrong truth")
        .isLessThan(0.6);
    assertThat(trials.score("g/mean", 0.49).coverage()).as("a wrong truth").isLessThan(0.6);
  }

  /**
   * The RMSEs are less than half of the targets, which twelve normal errors exceed with a chance
   * below 1e-5. Intervals that cover 97% miss three of twelve with a chance of 0.005 each.
   */
  @Test
  void thirtyTwoRunsOfTheColumnMeetTheTargetsThroughTheSurrogate() {
    Problem column = Problems.column();
    var trials = new Trials(column, quick(32, 1), 12, true);
    assertThat(trials.score("g/percentiles/5").error()).isLessThan(0.005);
    assertThat(trials.score("collapse/probability").error()).isLessThan(0.1);
    for (String path : column.truths().keySet()) {
      assertThat(trials.score(path).coverage()).as(path).isGreaterThan(0.8);
    }
    assertThat(trials.score("g/percentiles/5", 0.204).coverage()).as("2% off").isLessThan(0.3);
  }

  /** The limits are scikit-learn's, with the same kernel on designs of the same kind. */
  @ParameterizedTest
  @CsvSource({"32, 0.0112", "64, 0.0069"})
  void predictsTheColumnAtLeastAsWellAsTheReference(int n, double reference) {
    assertThat(Prediction.error(new Trials.Plan("umaxpro/quick", n, 1, 1), 5))
        .isLessThan(reference);
  }
}
