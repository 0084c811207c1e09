package org.umaxpro.reliability.internal.direct;

import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.reliability.ReliabilityProblem;

/** What the methods refuse before any model runs. */
public final class Refusals {
  private Refusals() {}

  /** Refuses a problem with nothing to estimate, or a percentile of an unknown response. */
  public static void requireTargets(ReliabilityProblem problem, ReliabilityOptions options) {
    if (problem.failures().isEmpty() && options.percentiles().isEmpty()) {
      throw new InvalidInputException(
          "a reliability method needs something to estimate; give a failure condition, or"
              + " percentiles to refine");
    }
    for (String response : options.percentiles().keySet()) {
      if (!problem.responses().contains(response)) {
        throw new InvalidInputException(
            "percentiles are asked of '"
                + response
                + "', which is no response. Responses: "
                + String.join(", ", problem.responses()));
      }
    }
  }

  /** Refuses percentiles, for a method that estimates probabilities only. */
  public static void requireNoPercentiles(String method, ReliabilityOptions options) {
    if (!options.percentiles().isEmpty()) {
      throw new InvalidInputException(
          "the method "
              + method
              + " does not refine percentiles; leave them out, or use auto, adaptive or importance");
    }
  }

  /** Refuses a budget below the least that a method can start with. */
  public static void requireBudget(
      String method, ReliabilityOptions options, int least, String purpose) {
    int budget = options.maxRuns().orElse(least);
    if (budget < least) {
      throw new InvalidInputException(
          "max_runs is "
              + budget
              + ", but the method "
              + method
              + " needs at least "
              + least
              + " runs to start, "
              + purpose
              + "; raise max_runs, or use adaptive, which needs the fewest");
    }
  }
}
