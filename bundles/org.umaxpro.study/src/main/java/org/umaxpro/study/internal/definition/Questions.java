package org.umaxpro.study.internal.definition;

import java.util.List;
import java.util.Optional;
import org.umaxpro.api.Provider;
import org.umaxpro.api.Setting;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.reliability.ReliabilityMethod;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.reliability.ReliabilityProblem;
import org.umaxpro.internal.literal.Spelling;

/** What a study asks of its runs. Changing it repeats none of them. */
public record Questions(Derived derived, Analysis analysis, Optional<Refinement> refinement) {
  /** A reliability method, and what it is to do. */
  public record Refinement(
      ReliabilityMethod method,
      ReliabilityProblem problem,
      ReliabilityOptions options,
      Setting place) {
    /** Refuses what the method cannot do. */
    public void check(boolean freeModel) {
      place.blame(
          () -> {
            method.check(problem, options, freeModel);
            return this;
          });
    }

    /** Refuses a design that would spend the whole budget before the method begins. */
    public void checkBudget(Sampling design) {
      int runs = design.request().size() * design.replicates();
      if (options.maxRuns().isPresent() && runs >= options.maxRuns().getAsInt()) {
        throw place
            .find("max_runs")
            .orElse(place)
            .error(
                "the budget of "
                    + options.maxRuns().getAsInt()
                    + " runs includes the design's "
                    + runs
                    + ", which leaves the method none; raise max_runs, or make the design smaller");
      }
    }
  }

  /**
   * Finds the reliability method, if one is asked for.
   *
   * @param place what errors about the method are blamed on
   */
  public static Questions of(Definition study, Derived derived, Analysis analysis, Setting place) {
    return new Questions(
        derived,
        analysis,
        study
            .reliability()
            .map(options -> refinement(study, derived.allNames(), analysis, options, place)));
  }

  private static Refinement refinement(
      Definition study,
      List<String> names,
      Analysis analysis,
      ReliabilityOptions options,
      Setting place) {
    if (analysis.failures().isEmpty() && options.percentiles().isEmpty()) {
      throw place.error(
          "there is nothing to refine; add a failure condition to the analysis, or percentiles here");
    }
    for (String name : options.percentiles().keySet()) {
      if (!names.contains(name)) {
        throw place
            .find("percentiles")
            .orElse(place)
            .error(
                "there is no response "
                    + Spelling.quote(name)
                    + "."
                    + Spelling.suggest(name, names)
                    + " The responses are: "
                    + String.join(", ", names));
      }
    }
    ReliabilityMethod method =
        place
            .find("method")
            .orElse(place)
            .blame(
                () ->
                    Provider.select(
                        "reliability method", options.method(), study.providers().methods()));
    return new Refinement(
        method, ReliabilityProblem.of(study.inputs(), names, analysis.failures()), options, place);
  }
}
