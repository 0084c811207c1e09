package org.umaxpro.reliability.internal.adaptive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.umaxpro.api.analysis.Band;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.vector.Vectors;

/**
 * Concludes a goal when the runs have ended, and says what a reader must know about it.
 *
 * @param spent whether it was the budget that ended them
 */
record Notes(double tolerance, boolean spent) {
  Finding conclude(StoppingRule rule) {
    Assessment assessment = rule.assessment();
    List<String> notes = new ArrayList<>();
    Band estimate = rule.estimate();
    boolean converged = rule.isMet();
    if (assessment.neverFails()) {
      notes.add(never(assessment, estimate));
    } else if (assessment.alwaysFails()) {
      notes.add(
          "The condition holds in every run, and the surrogate finds no safe point: it seems to"
              + " fail always. Check its direction and its units.");
    } else if (!converged) {
      notes.add(shortfall(rule));
    }
    Optional<Band> quiet = assessment.withoutNoise();
    if (quiet.isPresent()
        && assessment.width(Band.around(0, Math.abs(quiet.get().value() - estimate.value())))
            > tolerance / 2) {
      estimate = Assessment.spanning(estimate, quiet.get());
      notes.add(noise(assessment.goal(), quiet.get()));
    }
    failedRuns(assessment).ifPresent(notes::add);
    if (!converged && assessment.goal().state().modes().stream().anyMatch(Notes::isYesOrNo)) {
      notes.add(
          "The condition only says yes or no, which a surrogate learns slowly. State it as a"
              + " comparison of a response that varies smoothly.");
    }
    return new Finding(assessment, estimate, converged, rule.isVerified(), notes);
  }

  String withoutEstimate(Goal goal, List<Run> runs) {
    long succeeded = runs.stream().filter(Run::succeeded).count();
    long defined = runs.stream().filter(run -> Double.isFinite(run.margin(goal.state()))).count();
    String reason;
    if (defined < succeeded) {
      reason =
          "the condition is defined in only "
              + defined
              + ". Check it for a root or a logarithm of a negative number.";
    } else if (succeeded < runs.size()) {
      reason = succeeded + " gave an answer. Mend the model, and repeat the failed runs.";
    } else {
      reason =
          spent
              ? "too few have ended. Raise max_runs."
              : "too few differ, as the variables have so few levels. Count the runs of a design instead.";
    }
    return "There is no estimate: of " + Figures.count(runs.size(), "run") + ", " + reason;
  }

  private static boolean isYesOrNo(LimitState mode) {
    return !mode.isGraded() && (!mode.declaresResponses() || mode.responses(0).length > 0);
  }

  private String never(Assessment assessment, Band estimate) {
    double farthest =
        assessment.runs().stream()
            .filter(Run::succeeded)
            .mapToDouble(run -> Vectors.norm(run.u()))
            .max()
            .orElse(0);
    return "No run meets the condition, although they reach "
        + Figures.of(farthest, 2)
        + " standard deviations from the medians, and the surrogate finds no failure. "
        + (estimate.high() < 1
            ? "If the response is smooth between them, the probability is below "
                + Figures.of(estimate.high(), 2)
            : "They have not explored enough for a bound")
        + (spent ? "; raise max_runs to go on" : "")
        + ". If failure should be possible, check the condition's direction and its units.";
  }

  private String shortfall(StoppingRule rule) {
    Assessment assessment = rule.assessment();
    String lack;
    if (assessment.width(assessment.ofSurrogates()) > tolerance) {
      lack = "the interval is still wider than the tolerance";
    } else if (!assessment.boundary().isApproached()) {
      lack = "no run lies near the boundary of each mode that matters";
    } else if (!rule.isExplored()) {
      lack = "some directions are unexplored, and may hide another failure mode";
    } else if (rule.needsRefining()) {
      lack = "the estimate has yet to hold through further runs";
    } else {
      lack = "runs without an answer keep the interval wider than the tolerance";
    }
    String remedy =
        spent
            ? "Raise max_runs and run again; the runs so far are kept."
            : assessment.failed().unexplained() > 0
                ? "Find out why the model fails there, and repeat those runs."
                : "Adaptive can choose no further run that would help; try the method importance.";
    return "Not converged after "
        + Figures.count(assessment.runs().size(), "run")
        + ": "
        + lack
        + ". "
        + remedy;
  }

  private static String noise(Goal goal, Band quiet) {
    double value =
        goal instanceof Goal.Percentile percentile
            ? percentile.sign() * quiet.value()
            : quiet.value();
    return "The runs scatter about a smooth response, as from remeshing, rounding or fine waves. The estimate"
        + " counts that noise as real. Without it the value would be "
        + Figures.of(value, 3)
        + ", which the interval takes in.";
  }

  private static Optional<String> failedRuns(Assessment assessment) {
    FailedRuns failed = assessment.failed();
    if (failed.all().isEmpty()) {
      return Optional.empty();
    }
    List<String> parts = new ArrayList<>();
    if (failed.beyond() > 0) {
      parts.add(
          "The estimate counts "
              + failed.beyond()
              + " of them as beyond the limit, where the surrogate puts them.");
    }
    if (failed.unexplained() > 0) {
      parts.add(
          "The surrogate takes " + failed.unexplained() + " of them for safe, but cannot know.");
    }
    failed.tails().stream()
        .max(Comparator.comparingDouble(OutOfRange::probability))
        .ifPresent(tail -> parts.add(outOfRange(tail, assessment)));
    if (failed.integral().isPresent()) {
      parts.add(
          "Their surroundings have a probability of "
              + (failed.mass() > 0 ? "about " + Figures.of(failed.mass(), 2) : "next to 0")
              + ", which only the interval counts as failure.");
    }
    int accidents = failed.all().size() - failed.beyond() - failed.unexplained();
    if (accidents > 0) {
      parts.add("A successful run right beside them stands in for " + accidents + ".");
    }
    return Optional.of(
        Figures.count(failed.all().size(), "run") + " gave no answer. " + String.join(" ", parts));
  }

  private static String outOfRange(OutOfRange tail, Assessment assessment) {
    return "No run has succeeded far out in the "
        + (tail.side() > 0 ? "upper" : "lower")
        + " tail of "
        + assessment.margin().inputs().variables().get(tail.variable()).name()
        + ".";
  }
}
