package org.umaxpro.compare.internal.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.umaxpro.api.compare.ComparedQuantity;
import org.umaxpro.api.compare.Comparison;
import org.umaxpro.api.compare.Listing;
import org.umaxpro.compare.internal.common.Columns;
import org.umaxpro.compare.internal.common.Documents;
import org.umaxpro.internal.text.Figures;

/** Turns the estimates of all designs into the rows of a comparison, with what to beware of. */
final class Findings implements Comparison {
  /** Above this share of the lowest RMSE, the truth's error shows in the second digit. */
  private static final double COARSE_TRUTH = 0.2;

  private static final int FEW_REPEATS = 10;

  private final Plan plan;
  private final Failures ofDesigns;
  private final Failures ofTruth;
  private final List<Quantity> quantities = new ArrayList<>();
  private final List<String> warnings;

  Findings(
      Plan plan,
      Failures ofTruth,
      Truths truths,
      Trials trials,
      Optional<Predictions> predictions) {
    this.plan = plan;
    this.ofTruth = ofTruth;
    ofDesigns = trials.failures();
    warnings = new ArrayList<>(plan.problem.cautions());
    Failures failures = trials.failures().plus(ofTruth);
    if (failures.failed() > 0) {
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
        OptionalLong truthRuns =
            truths.isGiven(r, s) ? OptionalLong.empty() : OptionalLong.of(ofTruth.runs());
        Quantity quantity = Quantity.ofStatistic(plan, trials, r, s, truth, truthRuns);
        quantities.add(quantity);
        truths.doubt(r, s).ifPresent(warnings::add);
        if (truth.error() > COARSE_TRUTH * quantity.lowest()) {
          warnings.add(
              "The true "
                  + plan.statistics.get(s).key()
                  + " of "
                  + plan.problem.responses().get(r)
                  + " is too uncertain to rank the best samplers; give it, or more runs for the truth.");
        }
      }
      if (predictions.isPresent()) {
        quantities.add(Quantity.ofPredictions(plan, trials, r, predictions.get().scale(r)));
      }
    }
    warnings.addAll(plan.notes);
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

  @Override
  public List<String> notes() {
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
    return ofDesigns.failed() + ofTruth.failed();
  }

  @Override
  public String name() {
    return plan.problem.name();
  }

  @Override
  public String version() {
    return Documents.version();
  }

  @Override
  public List<String> samplers() {
    return plan.cells.stream().map(cell -> cell.sampler().id()).distinct().toList();
  }

  @Override
  public List<ComparedQuantity> quantities() {
    return List.copyOf(quantities);
  }

  @Override
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  @Override
  public String description() {
    return Figures.count(samplers().size(), "sampler")
        + " on the "
        + plan.problem.source().get("kind")
        + ", "
        + plan.repeats
        + " designs of each size, "
        + Documents.word(plan.placement)
        + " placement, "
        + Documents.word(plan.effort)
        + " effort, seed "
        + plan.seed;
  }

  @Override
  public String legend() {
    return "Bias is the average error of a design's estimate, spread its standard deviation between"
        + " designs, and RMSE both together. +/- is one Monte Carlo standard error. 'best' is"
        + " within two of them of the lowest RMSE at that size; 'biased' has a bias that chance"
        + " gives less than once in 1000 times.";
  }

  @Override
  public Map<String, Object> toMap() {
    return ComparisonJson.of(this, quantities, plan, ofDesigns, ofTruth);
  }

  @Override
  public Listing ranking() {
    List<List<String>> lines = new ArrayList<>();
    for (Quantity quantity : quantities) {
      List<Row> ranked = quantity.ranked(plan.problem.size());
      if (!ranked.isEmpty()) {
        double rmse = ranked.get(0).rmse();
        lines.add(
            List.of(
                quantity.title(),
                String.valueOf(ranked.get(0).size()),
                quantity.scale() > 0
                    ? Columns.percent(rmse / quantity.scale())
                    : Figures.of(rmse, 2),
                ranked.stream()
                    .filter(Row::best)
                    .map(Row::sampler)
                    .collect(Collectors.joining(", "))));
      }
    }
    return new Listing(
        List.of("estimate", "n", "lowest RMSE", "best samplers, within Monte Carlo error"),
        lines,
        Set.of(1, 2));
  }
}
