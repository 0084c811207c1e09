package org.umaxpro.reliability.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Reliability;
import org.umaxpro.api.reliability.Evaluator;
import org.umaxpro.api.reliability.ReliabilityMethod;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.reliability.ReliabilityProblem;
import org.umaxpro.internal.service.Services;
import org.umaxpro.reliability.internal.simulation.ImportanceSampling;

/** The method {@code auto}: importance sampling of a free model, and otherwise {@code adaptive}. */
@Component(property = "reliability.method=auto")
public final class Auto implements ReliabilityMethod {
  /** With fewer runs for each target, a surrogate gives the narrower interval. */
  private static final int FEWEST_SAMPLED = 2000;

  private static final String ADAPTIVE = "adaptive";

  private final ReliabilityMethod importance = new ImportanceSampling();
  private final Supplier<Optional<ReliabilityMethod>> adaptive;

  /** Finds the adaptive method on the class path when it is needed. */
  public Auto() {
    this.adaptive =
        () ->
            Services.all(ReliabilityMethod.class).stream()
                .filter(m -> m.id().equals(ADAPTIVE))
                .findFirst();
  }

  /** Takes the adaptive method, which a host with only free models may lack. */
  @Activate
  public Auto(
      @Reference(
              target = "(reliability.method=adaptive)",
              cardinality = ReferenceCardinality.OPTIONAL,
              policyOption = ReferencePolicyOption.GREEDY)
          @Nullable ReliabilityMethod adaptive) {
    this.adaptive = () -> Optional.ofNullable(adaptive);
  }

  @Override
  public String id() {
    return "auto";
  }

  @Override
  public String description() {
    return "The default: importance if the model costs nothing, as a formula does; otherwise adaptive";
  }

  @Override
  public void check(ReliabilityProblem problem, ReliabilityOptions options, boolean freeModel) {
    choose(problem, options, freeModel).check(problem, options, freeModel);
  }

  @Override
  public Reliability estimate(
      ReliabilityProblem problem,
      ReliabilityOptions options,
      Evaluator evaluator,
      Monitor monitor) {
    boolean free = evaluator.freeModel().isPresent();
    ReliabilityMethod chosen = choose(problem, options, free);
    if (free && chosen.id().equals(ADAPTIVE)) {
      monitor.info(
          "The model costs nothing, but max_runs is too small to sample it, so the method is"
              + " adaptive. Leave max_runs out to use the model itself.");
    }
    return chosen.estimate(problem, options, evaluator, monitor);
  }

  private ReliabilityMethod choose(
      ReliabilityProblem problem, ReliabilityOptions options, boolean free) {
    int budget = options.maxRuns().orElse(Integer.MAX_VALUE);
    if (free && budget >= (long) FEWEST_SAMPLED * ImportanceSampling.targets(problem, options)) {
      return importance;
    }
    return adaptive
        .get()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "the method auto needs the method adaptive here, which is not available;"
                        + " install the surrogate and sampler bundles, or name another method"));
  }
}
