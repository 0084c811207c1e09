package org.umaxpro.statistics.internal.direct;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.umaxpro.api.analysis.FailureSummary;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.statistics.internal.estimate.Interval;

/**
 * A failure probability from counting runs.
 *
 * @param count the runs that meet the condition
 * @param unknown those that failed, are missing, or leave the condition undefined
 */
public record FailureCount(Interval probability, int count, int unknown, int total) {

  /** Counts among the runs that decide the condition; {@code met} has a 0 or a 1 for each. */
  static FailureCount of(double[] met, Replicates replicates, int total) {
    int count = (int) Arrays.stream(met).filter(x -> x != 0).count();
    double width = replicates.widthFactor(replicates.designEffect(run -> met[run] != 0));
    Interval probability =
        count == 0 || count == met.length
            ? oneSided(count, met.length)
            : clopperPearson(count, met.length, width * width, replicates.method());
    var counted = new FailureCount(probability, count, total - met.length, total);
    return counted.unknown == 0 ? counted : counted.noting(List.of(counted.bracketNote()));
  }

  /** Returns this with more notes on the probability. */
  FailureCount noting(List<String> notes) {
    return new FailureCount(probability.noting(notes), count, unknown, total);
  }

  /** Returns the share that meets the condition, counted both ways, if outcomes are unknown. */
  public Optional<FailureSummary.Bracket> bracket() {
    return unknown == 0
        ? Optional.empty()
        : Optional.of(new FailureSummary.Bracket(share(count), share(count + unknown)));
  }

  /** Returns the share of the runs whose outcome is unknown. */
  public double unknownShare() {
    return unknown == 0 ? 0 : share(unknown);
  }

  private double share(int runs) {
    return (double) runs / total;
  }

  private String bracketNote() {
    return "The outcome of "
        + Figures.count(unknown, "run")
        + " is unknown. Counted both ways, from "
        + count
        + " to "
        + (count + unknown)
        + " of "
        + total
        + " meet the condition; that bracket leaves out the sampling error.";
  }

  /** The interval of as many independent runs as these are worth. */
  private static Interval clopperPearson(int count, int runs, double runsForOne, String method) {
    double met = count / runsForOne;
    double spared = (runs - count) / runsForOne;
    return Interval.of(
        (double) count / runs,
        BetaDistribution.of(met, spared + 1).inverseCumulativeProbability(Interval.TAIL),
        BetaDistribution.of(met + 1, spared).inverseSurvivalProbability(Interval.TAIL),
        method);
  }

  /** Replicates that all agree show no scatter, so the bound is that of independent runs. */
  private static Interval oneSided(int count, int runs) {
    if (runs == 0) {
      return Interval.of(Double.NaN, 0, 1, Replicates.NONE);
    }
    double bound = -StrictMath.expm1(StrictMath.log(2 * Interval.TAIL) / runs);
    String seen = " of " + Figures.count(runs, "run") + " meets the condition, so ";
    return count == 0
        ? Interval.of(Double.NaN, 0, bound, Replicates.APPROXIMATE)
            .noting("None" + seen + "there is only an upper bound, with 95% confidence.")
        : Interval.of(1, 1 - bound, 1, Replicates.APPROXIMATE)
            .noting("Each" + seen + "rely on the lower bound only, which has 95% confidence.");
  }
}
