package org.umaxpro.reliability.internal.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.umaxpro.api.analysis.Band;
import org.umaxpro.api.analysis.DesignPoint;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.api.analysis.RefinedPercentile;
import org.umaxpro.api.analysis.Reliability;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.reliability.internal.DesignPoints;
import org.umaxpro.reliability.internal.Results;

/** Turns the judged goals into results, and remembers how each probability settled. */
final class Findings {
  private static final int POINTS_FOR_DESIGN_POINTS = 1000;

  private final List<Goal> goals;
  private final ReliabilityOptions options;
  private final Map<Goal, List<FailureReliability.Step>> histories = new HashMap<>();

  Findings(List<Goal> goals, ReliabilityOptions options) {
    this.goals = goals;
    this.options = options;
  }

  /** Returns the estimates so far, none of which has converged. */
  Reliability interim(List<StoppingRule> judged, List<Run> runs) {
    return collect(judged, runs, Optional.empty());
  }

  /**
   * Returns the final result, with design points and notes.
   *
   * @param spent whether the budget has ended
   */
  Reliability last(List<StoppingRule> judged, List<Run> runs, boolean spent) {
    double tolerance = options.tolerance().orElse(AdaptiveMethod.TOLERANCE);
    return collect(judged, runs, Optional.of(new Notes(tolerance, spent)));
  }

  private Reliability collect(List<StoppingRule> judged, List<Run> runs, Optional<Notes> notes) {
    List<FailureReliability> failures = new ArrayList<>();
    List<RefinedPercentile> percentiles = new ArrayList<>();
    List<String> general = new ArrayList<>();
    for (Goal goal : goals) {
      Optional<Finding> finding =
          judged.stream()
              .filter(rule -> rule.assessment().goal().equals(goal))
              .findFirst()
              .map(rule -> notes.isPresent() ? notes.get().conclude(rule) : Finding.soFar(rule));
      List<String> sentences =
          finding
              .map(Finding::notes)
              .orElse(notes.stream().map(n -> n.withoutEstimate(goal, runs)).toList());
      if (goal instanceof Goal.Failure failure) {
        FailureReliability.Builder result =
            FailureReliability.builder(failure.condition().name(), AdaptiveMethod.ID)
                .runs(runs.size())
                .targetBeta(options.targetBeta());
        sentences.forEach(result::note);
        finding.ifPresent(found -> describe(result, found, notes.isPresent()));
        failures.add(result.build());
      } else if (goal instanceof Goal.Percentile percentile) {
        percentiles.add(percentile(percentile, finding));
        String subject =
            "Percentile "
                + Figures.of(percentile.percent())
                + " of "
                + percentile.response()
                + ": ";
        sentences.forEach(sentence -> general.add(subject + sentence));
      }
    }
    return Reliability.of(AdaptiveMethod.ID, runs.size(), failures)
        .withPercentiles(percentiles)
        .withNotes(general);
  }

  private void describe(FailureReliability.Builder result, Finding finding, boolean last) {
    Assessment assessment = finding.assessment();
    Band estimate = finding.estimate();
    int runs = assessment.runs().size();
    List<FailureReliability.Step> history =
        histories.computeIfAbsent(assessment.goal(), unused -> new ArrayList<>());
    history.removeIf(step -> step.runs() >= runs);
    history.add(
        new FailureReliability.Step(runs, estimate.value(), estimate.low(), estimate.high()));
    Results.probability(result, estimate.value(), estimate.low(), estimate.high())
        .converged(finding.converged())
        .verified(finding.verified())
        .history(history);
    if (last && !assessment.neverFails() && !assessment.alwaysFails()) {
      Results.designPoints(result, assessment.margin().inputs(), designPoints(assessment));
    }
  }

  private static List<DesignPoint> designPoints(Assessment assessment) {
    SystemMargin margin = assessment.margin();
    int d = margin.inputs().variables().size();
    double[][] failing =
        Points.resampled(Points.failing(assessment.integral()), POINTS_FOR_DESIGN_POINTS).stream()
            .map(particle -> Arrays.copyOf(particle.point(), d))
            .toArray(double[][]::new);
    double[] weights = new double[failing.length];
    Arrays.fill(weights, 1);
    return failing.length == 0
        ? List.of()
        : DesignPoints.of(
            margin.inputs(),
            margin.state(),
            u -> margin.modesAt(new double[][] {u})[0],
            failing,
            weights);
  }

  private static RefinedPercentile percentile(Goal.Percentile goal, Optional<Finding> finding) {
    Band band =
        finding
            .map(found -> found.estimate().times(goal.sign()))
            .orElse(new Band(Double.NEGATIVE_INFINITY, Double.NaN, Double.POSITIVE_INFINITY));
    return RefinedPercentile.of(
            AdaptiveMethod.ID,
            goal.response(),
            goal.percent(),
            band.value(),
            band.low(),
            band.high())
        .withConverged(finding.filter(Finding::converged).isPresent())
        .withVerified(finding.filter(Finding::verified).isPresent());
  }
}
