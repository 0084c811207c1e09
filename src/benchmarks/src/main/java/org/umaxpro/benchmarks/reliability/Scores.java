package org.umaxpro.benchmarks.reliability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.benchmarks.MarkdownTable;
import org.umaxpro.internal.text.Figures;

/** A table of one method's errors, runs and coverage over problems and seeds. */
final class Scores {
  private record Trial(FailureReliability result, double truth) {
    /** No estimate counts as an estimate of 0. */
    double ratio() {
      double value = result.probability().value();
      return Double.isNaN(value) ? 0 : value / truth;
    }

    boolean covers() {
      return result.probability().low() <= truth && truth <= result.probability().high();
    }

    boolean misleads() {
      return result.converged() && (ratio() < 0.5 || ratio() > 2);
    }
  }

  private Scores() {}

  static void print(String title, List<Subject> subjects, ReliabilityOptions options, int seeds) {
    var table =
        new MarkdownTable(
            title + ", " + Figures.count(seeds, "seed"),
            "Problem=%s",
            "d=%d",
            "Probability=%.2e",
            "RMSE=%.1f%%",
            "Worst ratio=%.3f",
            "Median runs=%.0f",
            "Covered=%d",
            "Converged=%d",
            "Time each=%.2f s");
    List<Trial> all = new ArrayList<>();
    int accurate = 0;
    for (Subject subject : subjects) {
      long start = System.nanoTime();
      List<Trial> trials =
          IntStream.rangeClosed(1, seeds)
              .mapToObj(
                  seed ->
                      new Trial(
                          subject.solve(options.withSeed(seed)).failures().get(0), subject.truth()))
              .toList();
      table.row(
          subject.name(),
          subject.dimension(),
          subject.truth(),
          100 * rmse(trials),
          Collections.max(trials, Comparator.comparingDouble(t -> Math.abs(Math.log(t.ratio()))))
              .ratio(),
          medianRuns(trials),
          count(trials, Trial::covers),
          count(trials, t -> t.result().converged()),
          (System.nanoTime() - start) / 1e9 / seeds);
      accurate += rmse(trials) <= 0.05 ? 1 : 0;
      all.addAll(trials);
    }
    System.out.printf(
        Locale.ROOT,
        "%nRMSE within 5%% on %d of %d problems; median %.0f runs. Of %d trials, %d intervals cover,"
            + " and %d converge while off by a factor of 2.%n",
        accurate,
        subjects.size(),
        medianRuns(all),
        all.size(),
        count(all, Trial::covers),
        count(all, Trial::misleads));
  }

  private static double rmse(List<Trial> trials) {
    return Math.sqrt(
        trials.stream().mapToDouble(t -> Math.pow(t.ratio() - 1, 2)).average().orElse(0));
  }

  private static double medianRuns(List<Trial> trials) {
    int[] runs = trials.stream().mapToInt(t -> t.result().runs()).sorted().toArray();
    return (runs[(runs.length - 1) / 2] + runs[runs.length / 2]) / 2.0;
  }

  private static long count(List<Trial> trials, Predicate<Trial> test) {
    return trials.stream().filter(test).count();
  }
}
