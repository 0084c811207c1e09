package org.umaxpro.statistics.internal.predicted;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.Answer;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.ResponseEstimates;
import org.umaxpro.api.analysis.ResponseSummary;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.SobolIndex;
import org.umaxpro.api.analysis.Surrogate;
import org.umaxpro.api.analysis.SurrogateFitter;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.statistics.internal.direct.Successes;
import org.umaxpro.statistics.internal.estimate.Description;
import org.umaxpro.statistics.internal.estimate.Interval;
import org.umaxpro.statistics.internal.integral.SobolIndices;
import org.umaxpro.statistics.internal.integral.Step;

/** Fits a surrogate to each response, and estimates through them. */
public final class SurrogateEstimates {
  /** About how many kernel evaluations one response's Sobol indices may cost. */
  private static final int SOBOL_BUDGET = 1 << 24;

  private final InputModel inputs;
  private final Runs runs;
  private final Analysis analysis;
  private final boolean secondary;
  private final Monitor monitor;
  private final List<Fit> fits = new ArrayList<>();

  /**
   * What a surrogate says of its response.
   *
   * @param cautious the estimates with an allowance for what no run has seen
   */
  public record Response(
      @Override Surrogate surrogate,
      @Override boolean reliable,
      @Override ResponseEstimates<Estimate> estimates,
      Description<Interval> cautious,
      @Override List<SobolIndex> sobol,
      @Override List<String> notes)
      implements ResponseSummary.Predicted {}

  /**
   * What the surrogates say of a failure condition.
   *
   * @param cautious the probability with an allowance for what no run has seen
   * @param onInputs whether it reads no response, and so owes nothing to a surrogate
   */
  public record Failure(
      Interval probability, Interval cautious, Map<String, Double> importance, boolean onInputs) {}

  /**
   * Fits the surrogates.
   *
   * @param secondary whether a free model or a method gives the main answers, so that fewer
   *     predictions will do
   * @throws InvalidInputException if these runs or inputs allow none
   */
  public SurrogateEstimates(
      SurrogateFitter fitter,
      InputModel inputs,
      Runs runs,
      Analysis analysis,
      boolean secondary,
      Monitor monitor) {
    this.inputs = inputs;
    this.runs = runs;
    this.analysis = analysis;
    this.secondary = secondary;
    this.monitor = monitor;
    Fit.Fitter seeded =
        (points, values) ->
            fitter.fit(inputs, points, values, analysis.seed(), monitor.withoutProgress());
    int responses = runs.responseNames().size();
    for (int r = 0; r < responses; r++) {
      monitor.progress("Fitting surrogates", r, responses);
      fits.add(Fit.of(knowing(r), r, seeded, Step.SELECTION.random(analysis)));
    }
    monitor.progress("Fitting surrogates", responses, responses);
  }

  /**
   * Describes a response. A poor surrogate's intervals take in the direct ones.
   *
   * @param sample the runs that are a sample of the inputs, and so can contradict a surrogate
   * @param model the estimates from a free model, with its Sobol indices
   */
  public Response describe(
      int response,
      Successes sample,
      Description<Interval> direct,
      Optional<Description<Interval>> model,
      Optional<List<SobolIndex>> sobol) {
    Fit fit = fits.get(response);
    var predicted =
        new PredictedResponse(fit, inputs, budget(fit), Step.RESPONSE.random(analysis), monitor);
    List<String> caveats = caveats(List.of(fit));
    Description<Interval> plain =
        predicted.describe(List.copyOf(direct.percentiles().keySet())).map(e -> e.noting(caveats));
    boolean reliable = isReliable(fit);
    Description<Interval> checked =
        reliable
            ? new CrossCheck(sample).checked(fit, plain, direct)
            : plain.with(direct, (own, counted) -> own.spanning(counted).unreliable());
    Description<Interval> estimates =
        model
            .map(
                truth ->
                    checked.with(
                        truth,
                        (own, real) -> CrossCheck.against(own, real, fit.name(), fit.spread())))
            .orElse(checked);
    return new Response(
        fit.surrogate(),
        reliable,
        estimates.map(Estimate.class::cast),
        fit.unseen().allow(estimates, predicted.distribution(), fit.surrogate().observed()),
        sobol.orElseGet(() -> sobol(fit, predicted.relativeError())),
        Stream.concat(caveats.stream(), selection(fit).stream()).toList());
  }

  /** Estimates a condition's probability. An unreliable one takes in the direct interval. */
  public Failure estimate(
      FailureCondition condition, Successes sample, Interval direct, Optional<Interval> model) {
    var predicted =
        new PredictedCondition(condition, inputs, fits, Step.FAILURE.random(analysis), monitor);
    List<Fit> used = predicted.fits();
    Fit coarsest =
        Collections.min(
            used.isEmpty() ? fits : used, Comparator.comparingInt(f -> f.runs().size()));
    Interval plain = predicted.estimate(budget(coarsest));
    if (used.isEmpty()) {
      return new Failure(plain, plain, predicted.importance(), true);
    }
    Interval checked = checked(condition, predicted, sample, plain.noting(caveats(used)), direct);
    Interval probability =
        model.map(real -> CrossCheck.against(checked, real, condition.name(), 0)).orElse(checked);
    return new Failure(
        probability,
        coarsest.unseen().allow(probability, coarsest.runs().indicator(condition)),
        probability.reliable() ? predicted.importance() : Map.of(),
        false);
  }

  private Interval checked(
      FailureCondition condition,
      PredictedCondition predicted,
      Successes sample,
      Interval found,
      Interval direct) {
    List<Fit> used = predicted.fits();
    if (!used.stream().allMatch(this::isReliable)) {
      return found.spanning(direct).unreliable();
    }
    // Runs that were chosen may lie on the boundary on purpose.
    var successes =
        new Successes(
            runs.withRole(Runs.DESIGN).knowing(used.stream().mapToInt(Fit::response).toArray()));
    return used.stream()
        .flatMap(fit -> Boundary.amongRuns(condition, fit, successes).stream())
        .findFirst()
        .or(predicted::plateau)
        .or(() -> new CrossCheck(sample).objection(condition, used, found, direct))
        .map(
            why -> CrossCheck.doubted(found, direct, "the probability of " + condition.name(), why))
        .orElse(found);
  }

  private List<SobolIndex> sobol(Fit fit, double error) {
    int calls = SOBOL_BUDGET / fit.runs().size();
    return new SobolIndices(
            fit.surrogate()::mean, calls, inputs, Step.SENSITIVITY.random(analysis), monitor)
        .withIntervals(error, fit.unseen().share(), Answer.SURROGATE);
  }

  private Budget budget(Fit fit) {
    return secondary ? Budget.SECONDARY : Budget.of(fit);
  }

  private boolean isReliable(Fit fit) {
    return fit.quality().isReliable() && !analysis.hasUncoveredInputs();
  }

  private Successes knowing(int response) {
    return new Successes(runs.knowing(response));
  }

  private Optional<String> selection(Fit fit) {
    Successes successes = knowing(fit.response());
    return fit.runs().size() == successes.size()
        ? Optional.empty()
        : Optional.of(
            "The surrogate of "
                + fit.name()
                + " is fitted to "
                + fit.runs().size()
                + " of the "
                + successes.size()
                + " successful runs: the lowest, the highest and a random choice.");
  }

  private List<String> caveats(List<Fit> used) {
    List<String> caveats = new ArrayList<>();
    used.forEach(fit -> caveats.addAll(fit.warnings()));
    if (analysis.hasUncoveredInputs()) {
      caveats.add("Do not rely on the surrogate: its runs miss much of the range of the inputs.");
    }
    if (used.stream().anyMatch(fit -> fit.runs().runs().count(Runs.Status.FAILED) > 0)) {
      caveats.add(
          "The surrogate knows only the successful runs. Where runs failed, it assumes that the"
              + " response goes on smoothly; if they failed because the structure does, it is"
              + " wrong.");
    }
    return caveats;
  }
}
