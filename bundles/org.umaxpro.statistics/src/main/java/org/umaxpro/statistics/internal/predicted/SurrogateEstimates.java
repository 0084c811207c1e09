package org.umaxpro.statistics.internal.predicted;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Surrogate;
import org.umaxpro.api.analysis.SurrogateFitter;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.statistics.internal.direct.Successes;
import org.umaxpro.statistics.internal.estimate.Description;
import org.umaxpro.statistics.internal.estimate.Interval;
import org.umaxpro.statistics.internal.estimate.Reliability;

/** Fits a surrogate to each response, and estimates through them. */
public final class SurrogateEstimates {
  /** The steps that draw random numbers. */
  private enum Step {
    SELECTION,
    RESPONSE,
    SENSITIVITY,
    FAILURE
  }

  private final InputModel inputs;
  private final Successes successes;
  private final Analysis analysis;
  private final Monitor monitor;
  private final List<Fit> fits = new ArrayList<>();

  /** What a surrogate says of its response. */
  public record Response(
      Surrogate surrogate,
      boolean reliable,
      Description estimates,
      List<Map<String, Object>> sobol,
      List<String> notes) {
    /** Returns the JSON form. */
    public Map<String, Object> toMap() {
      Map<String, Object> map =
          Tree.of("q2", surrogate.q2(), "reliable", reliable, "runs", surrogate.observed().length);
      map.putAll(estimates.toMap());
      map.put("sobol", sobol.stream().map(LinkedHashMap::new).toList());
      map.put("notes", notes);
      return map;
    }
  }

  /** What the surrogates say of a failure condition. */
  public record Failure(Interval probability, boolean reliable) {
    /** Returns the JSON form, which reads both as an estimate and like the direct result. */
    public Map<String, Object> toMap() {
      Map<String, Object> map = probability.toMap();
      map.putAll(Reliability.toMap(probability));
      map.put("reliable", reliable);
      return map;
    }
  }

  /**
   * Fits the surrogates.
   *
   * @throws InvalidInputException if these runs or inputs allow none
   */
  public SurrogateEstimates(
      SurrogateFitter fitter,
      InputModel inputs,
      Successes successes,
      Analysis analysis,
      Monitor monitor) {
    this.inputs = inputs;
    this.successes = successes;
    this.analysis = analysis;
    this.monitor = monitor;
    Fit.Fitter seeded =
        (points, values) ->
            fitter.fit(inputs, points, values, analysis.seed(), monitor.withoutProgress());
    int responses = successes.runs().responseNames().size();
    for (int r = 0; r < responses; r++) {
      monitor.progress("Fitting surrogates", r, responses);
      fits.add(Fit.of(successes, r, seeded, random(Step.SELECTION)));
    }
    monitor.progress("Fitting surrogates", responses, responses);
  }

  /** Describes a response. A poor surrogate's intervals take in the direct ones. */
  public Response describe(int response, Description direct) {
    Fit fit = fits.get(response);
    Description estimates =
        new PredictedResponse(fit, inputs, random(Step.RESPONSE), monitor)
            .describe(analysis.percentiles())
            .noting(caveats(List.of(fit)));
    List<String> notes = new ArrayList<>(caveats(List.of(fit)));
    if (fit.runs().size() < successes.size()) {
      notes.add(
          "The surrogate of "
              + fit.name()
              + " is fitted to "
              + fit.runs().size()
              + " of the "
              + successes.size()
              + " successful runs: the lowest, the highest and a random choice.");
    }
    boolean reliable = fit.quality().isReliable();
    return new Response(
        fit.surrogate(),
        reliable,
        reliable
            ? new CrossCheck(successes).checked(fit, estimates, direct)
            : estimates.spanning(direct),
        SobolIndices.of(fit, inputs, random(Step.SENSITIVITY), monitor),
        List.copyOf(notes));
  }

  /** Estimates a condition's probability. An unreliable one takes in the direct interval. */
  public Failure estimate(FailureCondition condition, Interval direct) {
    UniformRandomProvider random = random(Step.FAILURE);
    var predicted = new PredictedCondition(condition, inputs, fits, random);
    var through = new PredictedProbability(condition, predicted, inputs, random, monitor);
    List<Fit> used = through.fits();
    if (used.isEmpty()) {
      return new Failure(through.estimate(), true);
    }
    Interval probability = through.estimate().noting(caveats(used));
    if (!used.stream().allMatch(fit -> fit.quality().isReliable())) {
      return new Failure(probability.spanning(direct), false);
    }
    Optional<String> doubt =
        used.stream()
            .flatMap(fit -> Boundary.amongRuns(condition, fit, successes).stream())
            .findFirst()
            .or(through::plateau)
            .or(() -> new CrossCheck(successes).objection(condition, used, probability, direct));
    String what = "the probability of " + condition.name();
    return new Failure(
        doubt.map(why -> CrossCheck.doubted(probability, direct, what, why)).orElse(probability),
        doubt.isEmpty());
  }

  private List<String> caveats(List<Fit> used) {
    List<String> caveats = new ArrayList<>();
    used.forEach(fit -> caveats.addAll(fit.warnings()));
    if (successes.runs().count(Runs.Status.FAILED) > 0) {
      caveats.add(
          "The surrogate knows only the successful runs. Where runs failed, it assumes that the"
              + " response goes on smoothly; if they failed because the structure does, it is"
              + " wrong.");
    }
    return caveats;
  }

  /** Each step starts afresh, so asking for one more estimate changes none of the others. */
  private UniformRandomProvider random(Step step) {
    return RandomSource.XO_SHI_RO_256_PP.create(31 * analysis.seed() + step.name().hashCode());
  }
}
