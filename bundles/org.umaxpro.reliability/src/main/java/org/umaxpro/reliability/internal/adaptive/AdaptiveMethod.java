package org.umaxpro.reliability.internal.adaptive;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Provider;
import org.umaxpro.api.analysis.RareEventIntegrator;
import org.umaxpro.api.analysis.Reliability;
import org.umaxpro.api.analysis.SurrogateFitter;
import org.umaxpro.api.reliability.Evaluator;
import org.umaxpro.api.reliability.ReliabilityMethod;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.reliability.ReliabilityProblem;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.internal.service.Services;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.reliability.internal.direct.Refusals;

/** The service: active learning of the failure boundary, for models whose every run is dear. */
@Component(property = ReliabilityMethod.ID_PROPERTY + "=" + AdaptiveMethod.ID)
public final class AdaptiveMethod implements ReliabilityMethod {
  static final String ID = "adaptive";
  static final int MAX_RUNS = 200;
  static final double TOLERANCE = 0.1;
  private static final int MOST_VARIABLES = 100;
  private static final String SAMPLER = "umaxpro";

  /** After the start, at least so many runs must be left to choose. */
  private static final int LEAST_CHOSEN = 2;

  private final Supplier<Parts> parts;

  /** The services that the method works with. */
  record Parts(Sampler sampler, SurrogateFitter fitter, RareEventIntegrator integrator) {}

  /** Finds its parts on the class path when it is used, so that other methods work without them. */
  public AdaptiveMethod() {
    parts =
        () ->
            new Parts(
                Provider.select("sampler", SAMPLER, Services.all(Sampler.class)),
                Services.required(SurrogateFitter.class),
                Services.required(RareEventIntegrator.class));
  }

  /** Uses a sampler for the first runs, a fitter for the surrogates, and an integrator. */
  @Activate
  public AdaptiveMethod(
      @Reference(target = "(sampler.id=" + SAMPLER + ")") Sampler sampler,
      @Reference(policyOption = ReferencePolicyOption.GREEDY) SurrogateFitter fitter,
      @Reference(policyOption = ReferencePolicyOption.GREEDY) RareEventIntegrator integrator) {
    parts = () -> new Parts(sampler, fitter, integrator);
  }

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "Puts each run where it most reduces a surrogate's doubt; needs the fewest runs";
  }

  @Override
  public void check(ReliabilityProblem problem, ReliabilityOptions options, boolean freeModel) {
    int d = problem.inputs().variables().size();
    if (d > MOST_VARIABLES) {
      throw new InvalidInputException(
          "adaptive takes at most "
              + MOST_VARIABLES
              + " variables, but there are "
              + d
              + "; use the method form, importance or subset");
    }
    int least = WideStart.least(d) + LEAST_CHOSEN;
    int budget = options.maxRuns().orElse(MAX_RUNS);
    if (budget < least) {
      throw new InvalidInputException(
          "max_runs is "
              + budget
              + ", but adaptive needs at least "
              + least
              + " runs to start with "
              + Figures.count(d, "variable")
              + ", and usually "
              + 2 * WideStart.size(d, Integer.MAX_VALUE)
              + " or more to converge; raise max_runs");
    }
    Refusals.requireTargets(problem, options);
  }

  @Override
  public Reliability estimate(
      ReliabilityProblem problem,
      ReliabilityOptions options,
      Evaluator evaluator,
      Monitor monitor) {
    check(problem, options, false);
    return new Campaign(problem, options, goals(problem, options), evaluator, parts.get(), monitor)
        .run();
  }

  private static List<Goal> goals(ReliabilityProblem problem, ReliabilityOptions options) {
    List<Goal> goals = new ArrayList<>();
    problem.failures().forEach(condition -> goals.add(new Goal.Failure(condition)));
    options
        .percentiles()
        .forEach(
            (response, percents) -> {
              int index = problem.responses().indexOf(response);
              percents.forEach(percent -> goals.add(Goal.Percentile.of(response, index, percent)));
            });
    return goals;
  }
}
