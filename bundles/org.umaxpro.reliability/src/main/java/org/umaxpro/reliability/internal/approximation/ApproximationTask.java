package org.umaxpro.reliability.internal.approximation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.umaxpro.api.analysis.DesignPoint;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.api.reliability.ReliabilityProblem;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.reliability.internal.DesignPoints;
import org.umaxpro.reliability.internal.Results;
import org.umaxpro.reliability.internal.direct.ModelCalls;
import org.umaxpro.reliability.internal.direct.Score;
import org.umaxpro.reliability.internal.direct.Task;
import org.umaxpro.reliability.internal.search.Ending;
import org.umaxpro.reliability.internal.search.FailureRegions;
import org.umaxpro.reliability.internal.search.Plane;
import org.umaxpro.reliability.internal.search.Region;
import org.umaxpro.reliability.internal.search.Subspace;

/** FORM or SORM for one condition: a search from the origin, more from probes, then curvatures. */
final class ApproximationTask implements Task<FailureReliability.Builder> {
  private static final int MOST_STARTS = 8;

  /** A region with a smaller share is not worth the runs for its curvatures. */
  private static final double LEAST_SHARE = 0.005;

  private final String method;
  private final FailureCondition condition;
  private final ModelCalls calls;
  private final FailureRegions found;
  private final Deque<Runnable> steps = new ArrayDeque<>();
  private final List<FailureReliability.Step> history = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();
  private List<DesignPoint> designPoints = List.of();
  private double[] parts = {};
  private boolean followedAll = true;
  private boolean resolved;
  private int failedRuns;

  ApproximationTask(
      String method,
      boolean secondOrder,
      ReliabilityProblem problem,
      FailureCondition condition,
      ModelCalls calls) {
    this.method = method;
    this.condition = condition;
    this.calls = calls;
    var score = new Score(condition.limitState(), problem.responses().size());
    this.found = new FailureRegions(calls.inputs(), condition.limitState(), calls.forSearch(score));
    steps.add(() -> search(found::searchFromOrigin));
    steps.add(() -> search(() -> followedAll = found.searchFromProbes(MOST_STARTS)));
    if (secondOrder) {
      steps.add(this::correct);
    }
  }

  @Override
  public boolean advance() {
    int failedBefore = calls.failedRuns();
    try {
      steps.element().run();
      steps.remove();
    } finally {
      failedRuns += calls.failedRuns() - failedBefore;
      designPoints = DesignPoints.describe(calls.inputs(), found, parts);
      history.removeIf(step -> step.runs() == calls.runsSoFar());
      history.add(new FailureReliability.Step(calls.runsSoFar(), probability(), 0, 1));
    }
    return !steps.isEmpty();
  }

  @Override
  public FailureReliability.Builder result() {
    var result =
        FailureReliability.builder(condition.name(), method)
            .converged(steps.isEmpty() && resolved)
            .history(history);
    Results.probability(result, probability(), 0, 1);
    remarks.forEach(result::note);
    if (failedRuns > 0) {
      result.note(
          Figures.count(failedRuns, "run")
              + " of the search gave no answer. If the model fails because the structure does, the"
              + " probability may be far higher.");
    }
    if (parts.length > 0) {
      result.note(
          "This approximates the failure boundary at the design points that were found. Its error is"
              + " unknown, so there is no interval to decide a verdict; the methods auto, adaptive"
              + " and importance give one.");
    }
    return Results.designPoints(result, calls.inputs(), designPoints);
  }

  private double probability() {
    return parts.length == 0 ? Double.NaN : Math.min(1, Arrays.stream(parts).sum());
  }

  private void search(Runnable searches) {
    try {
      searches.run();
    } finally {
      parts = Polytopes.parts(found.regions());
      judge();
    }
  }

  /** A mode that is out of reach beside one that is not, adds nothing and is no fault. */
  private void judge() {
    List<Region> regions = found.regions();
    Map<List<Integer>, Ending> open = found.unresolved();
    remarks.clear();
    open.forEach(
        (cut, ending) -> {
          if (regions.isEmpty() || ending != Ending.OUT_OF_REACH) {
            remarks.add(unresolved(cut, ending, regions));
          }
        });
    for (int k = 0; k < regions.size(); k++) {
      Region region = regions.get(k);
      if (!region.converged() && !open.containsKey(region.cut()) && matters(k)) {
        remarks.add(
            "A further search did not converge. Its nearest failing point, at beta "
                + Figures.of(region.beta(), 3)
                + ", stands in for a design point.");
      }
    }
    if (!followedAll) {
      remarks.add(
          "Failure lies in more directions than were followed, so the probability is higher.");
    }
    resolved = remarks.isEmpty() && !regions.isEmpty() && !calls.isSpent();
  }

  private String unresolved(List<Integer> cut, Ending ending, List<Region> regions) {
    String subject = found.text(cut).isEmpty() ? "" : " of " + found.text(cut);
    String start =
        "The search for the design point" + subject + " did not converge: " + ending.reason() + ".";
    if (regions.stream().anyMatch(region -> region.cut().equals(cut))) {
      return start + " The nearest point of the boundary that it saw stands in.";
    }
    if (!regions.isEmpty()) {
      return start + " The probability leaves that mode out.";
    }
    if (ending == Ending.BUDGET || ending == Ending.FAILED_RUN) {
      return start;
    }
    return start
        + (found.originFails()
            ? " The condition is met at the medians, and may always be; check its sign and units."
            : " It saw no failure there, and there may be none; check the sign and units.");
  }

  private boolean matters(int region) {
    return parts[region] >= LEAST_SHARE * probability();
  }

  private void correct() {
    List<Region> regions = found.regions();
    double firstOrder = probability();
    double[] corrected = parts.clone();
    for (int k = 0; k < regions.size(); k++) {
      if (regions.get(k).converged() && matters(k)) {
        corrected[k] *= correction(regions.get(k));
      }
    }
    if (!Arrays.equals(parts, corrected)) {
      remarks.add("To first order the probability is " + Figures.of(firstOrder, 3) + ".");
    }
    parts = corrected;
  }

  private double correction(Region region) {
    List<Plane> active =
        region.planes().stream().filter(plane -> plane.depth(region.point()) < 0.05).toList();
    if (active.size() != 1) {
      return firstOrder(region, "is a corner between modes");
    }
    List<double[]> axes = new Subspace(calls.inputs(), region.point()).axes();
    Optional<Curvatures> curvatures = Curvatures.at(region, active.get(0), axes, found.margins());
    if (curvatures.isEmpty()) {
      return firstOrder(region, "has failed runs around it");
    }
    return curvatures
        .get()
        .correction()
        .orElseGet(() -> firstOrder(region, "lies on a boundary that curves round the origin"));
  }

  private double firstOrder(Region region, String cause) {
    resolved = false;
    remarks.add(
        "The design point at beta "
            + Figures.of(region.beta(), 3)
            + " "
            + cause
            + ", so its region is taken to first order only, which may be far off.");
    return 1;
  }
}
