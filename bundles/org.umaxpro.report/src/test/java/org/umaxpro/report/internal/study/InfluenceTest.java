package org.umaxpro.report.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InfluenceTest {
  private static final int RUNS = 32;
  private static final int INPUTS = 8;

  /**
   * Of 2,000 studies, 100 should show an input that has no influence; the normal approximation errs
   * a little towards fewer. The bounds give a false alarm for under 1 seed in 1,000.
   */
  @Test
  void noisePassesForInfluenceInOneStudyOfTwenty() {
    assertThat(misled(Influence.noise(RUNS, INPUTS))).isBetween(45L, 135L);
    assertThat(misled(Influence.noise(RUNS, 1)))
        .as("ignoring how many inputs there are")
        .isGreaterThan(135);
  }

  private static long misled(double noise) {
    var random = new Random(1);
    return IntStream.range(0, 2000)
        .filter(
            study ->
                IntStream.range(0, INPUTS).anyMatch(input -> Math.abs(spearman(random)) > noise))
        .count();
  }

  private static double spearman(Random random) {
    List<Integer> ranks = new ArrayList<>(IntStream.range(0, RUNS).boxed().toList());
    Collections.shuffle(ranks, random);
    double squares = IntStream.range(0, RUNS).mapToDouble(i -> Math.pow(ranks.get(i) - i, 2)).sum();
    return 1 - 6 * squares / (RUNS * (RUNS * RUNS - 1.0));
  }
}
