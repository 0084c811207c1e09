package org.umaxpro.compare.internal.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.umaxpro.api.compare.Comparison;
import org.umaxpro.compare.internal.common.Documents;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.tree.Tree;

/** Turns the estimates of all designs into the rows of a comparison, with what to beware of. */
final class Findings implements Comparison {
  /** Above this share of the lowest RMSE, the truth's error shows in the second digit. */
  private static final double COARSE_TRUTH = 0.2;

  private static final int FEW_REPEATS = 10;

  private final long failedRuns;
  private final Map<String, Object> document;

  Findings(
      Plan plan,
      Failures ofTruth,
      Truths truths,
      Trials trials,
      Optional<Predictions> predictions) {
    var rows = new Rows(plan, trials);
    List<String> warnings = new ArrayList<>(plan.problem.cautions());
    Failures failures = trials.failures().plus(ofTruth);
    failedRuns = failures.failed();
    if (failedRuns > 0) {
      warnings.add(describe(trials.failures(), ofTruth, failures.firstReason()));
    }
    if (!trials.fitFailure().isEmpty()) {
      warnings.add(
          "Designs that allow no surrogate are left out of the prediction error, such as where "
              + trials.fitFailure()
              + ".");
    }
    for (int r = 0; r < plan.problem.responses().size(); r++) {
      for (int s = 0; s < plan.statistics.size(); s++) {
        Reference.Estimate truth = truths.of(r, s);
        double lowest = rows.addStatistic(r, s, truth, truths.isGiven(r, s));
        truths.doubt(r, s).ifPresent(warnings::add);
        if (truth.error() > COARSE_TRUTH * lowest) {
          warnings.add(
              "The true "
                  + plan.statistics.get(s).key()
                  + " of "
                  + plan.problem.responses().get(r)
                  + " is too uncertain to rank the best samplers; give it, or more runs for the truth.");
        }
      }
      if (predictions.isPresent()) {
        rows.addPredictions(r, predictions.get().scale(r));
      }
    }
    warnings.addAll(plan.notes);
    document =
        Documents.of(
            "name", plan.problem.name(),
            "source", plan.problem.source(),
            "samplers", plan.cells.stream().map(cell -> cell.sampler().id()).distinct().toList(),
            "sizes", plan.sizes,
            "repeats", plan.repeats,
            "seed", plan.seed,
            "placement", Documents.word(plan.placement),
            "effort", Documents.word(plan.effort),
            "redundant", plan.redundant,
            "runs",
                Tree.of("total", trials.failures().runs(), "failed", trials.failures().failed()),
            "truth_runs", Tree.of("total", ofTruth.runs(), "failed", ofTruth.failed()),
            "warnings", List.copyOf(warnings),
            "notes", notes(plan),
            "quantities", rows.quantities(),
            "results", rows.results());
  }

  private static String describe(Failures ofDesigns, Failures ofTruth, String reason) {
    return ofDesigns.failed()
        + " of the designs' "
        + ofDesigns.runs()
        + " runs failed, and "
        + ofTruth.failed()
        + " of the "
        + ofTruth.runs()
        + " for the truth. All figures are conditional on success. The first failure: "
        + reason;
  }

  private static List<String> notes(Plan plan) {
    List<String> notes = new ArrayList<>();
    if (plan.repeats < FEW_REPEATS) {
      notes.add("With so few designs the standard errors, and so the ranking, are unreliable.");
    }
    if (plan.redundant > 0) {
      notes.add(
          "Each design has "
              + Figures.count(plan.redundant, "redundant column")
              + ", at random places, which the model never sees.");
    }
    List<String> unbalanced = plan.unbalancedSamplers();
    if (!unbalanced.isEmpty()) {
      notes.add(
          "These samplers do not balance discrete levels: " + String.join(", ", unbalanced) + ".");
    }
    for (Statistic statistic : plan.statistics) {
      List<String> tooSmall =
          plan.sizes.stream()
              .filter(n -> statistic.runsInTail(n) < 0.5)
              .map(String::valueOf)
              .toList();
      if (!tooSmall.isEmpty()) {
        notes.add(
            "At n = "
                + String.join(", ", tooSmall)
                + ", "
                + statistic.key()
                + " lies beyond the runs, and its estimate is only the outermost one.");
      }
    }
    return List.copyOf(notes);
  }

  @Override
  public long failedRuns() {
    return failedRuns;
  }

  @Override
  public Map<String, Object> toMap() {
    return document;
  }
}
