package org.umaxpro.compare.internal.accuracy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.internal.text.Figures;

/** The values that errors are measured from: those given, and estimates of the rest. */
final class Truths {
  /** A given value this many standard errors from the estimate is probably a slip. */
  private static final double SUSPICIOUS = 6;

  /** People round the values that they give; so much of a difference is no slip. */
  private static final double ROUNDING = 1e-3;

  private record Key(String response, Statistic statistic) {}

  private final Plan plan;
  private final Reference reference;
  private final Map<Key, Double> given = new HashMap<>();

  /** Checks the given values at once; the reference need not have run yet. */
  Truths(Plan plan, Map<String, Map<String, Double>> values, Reference reference) {
    this.plan = plan;
    this.reference = reference;
    values.forEach((response, own) -> own.forEach((name, value) -> accept(response, name, value)));
  }

  private void accept(String response, String name, double value) {
    List<String> responses = plan.problem.responses();
    String subject = "a true value is given for ";
    if (!responses.contains(response)) {
      throw new InvalidInputException(
          subject
              + Spelling.quote(response)
              + ", but the responses are "
              + String.join(", ", responses));
    }
    Statistic statistic =
        Statistic.parse(name)
            .filter(plan.statistics::contains)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        subject
                            + Spelling.quote(name)
                            + ", but the statistics compared are "
                            + plan.statistics.stream()
                                .map(Statistic::key)
                                .collect(Collectors.joining(", "))));
    if (!Double.isFinite(value)) {
      throw new InvalidInputException(subject + response + " as " + value + ", but must be finite");
    }
    if (given.put(new Key(response, statistic), value) != null) {
      throw new InvalidInputException(
          subject + statistic.key() + " of " + response + " twice; give it once");
    }
  }

  boolean isGiven(int response, int statistic) {
    return given.containsKey(key(response, statistic));
  }

  /** Returns a true value; a given one counts as exact. */
  Reference.Estimate of(int response, int statistic) {
    Double value = given.get(key(response, statistic));
    return value == null
        ? reference.estimate(response, statistic)
        : new Reference.Estimate(value, 0);
  }

  /** Says why a true value should not be trusted, if so. */
  Optional<String> doubt(int response, int statistic) {
    Key key = key(response, statistic);
    String name = key.statistic().key() + " of " + key.response();
    Reference.Estimate estimate = reference.estimate(response, statistic);
    Double value = given.get(key);
    if (!reference.supports(key.statistic())) {
      return value != null
          ? Optional.empty()
          : Optional.of(
              "Too few runs reach "
                  + name
                  + " to estimate its true value; give that value, or more runs for the truth.");
    }
    if (value == null
        || Math.abs(value - estimate.value())
            <= SUSPICIOUS * estimate.error() + ROUNDING * Math.abs(value)) {
      return Optional.empty();
    }
    return Optional.of(
        "The true "
            + name
            + " is given as "
            + Figures.of(value)
            + ", but "
            + reference.failures().runs()
            + " runs put it at "
            + Figures.of(estimate.value())
            + " (standard error "
            + Figures.of(estimate.error(), 2)
            + "). Errors are measured from the given value; check it.");
  }

  private Key key(int response, int statistic) {
    return new Key(plan.problem.responses().get(response), plan.statistics.get(statistic));
  }
}
