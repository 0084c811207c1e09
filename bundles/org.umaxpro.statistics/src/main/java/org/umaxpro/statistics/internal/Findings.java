package org.umaxpro.statistics.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.analysis.Answer;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.api.analysis.Estimates;
import org.umaxpro.api.analysis.FailureSummary;
import org.umaxpro.api.analysis.Reliability;
import org.umaxpro.api.analysis.ResponseEstimates;
import org.umaxpro.api.analysis.ResponseSummary;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.api.analysis.Surrogate;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.statistics.internal.estimate.Description;

/** Everything that one analysis found. */
record Findings(
    @Override Map<String, ResponseSummary> responses,
    @Override Map<String, FailureSummary> failures,
    @Override Optional<Reliability> reliability,
    @Override List<String> notes)
    implements Summary {
  /** Looks up the estimates from one source by name. */
  private static class View<E extends Estimate> implements Estimates {
    private final Findings all;
    private final Function<ResponseSummary, ResponseEstimates<? extends E>> ofResponse;
    private final Function<FailureSummary, E> ofFailure;

    View(
        Findings all,
        Function<ResponseSummary, ResponseEstimates<? extends E>> ofResponse,
        Function<FailureSummary, E> ofFailure) {
      this.all = all;
      this.ofResponse = ofResponse;
      this.ofFailure = ofFailure;
    }

    @Override
    public E mean(String response) {
      return describe(response).mean();
    }

    @Override
    public E std(String response) {
      return describe(response).std();
    }

    @Override
    public E percentile(String response, double percent) {
      return Description.percentileOf(describe(response), percent);
    }

    @Override
    public E failureProbability(String condition) {
      return ofFailure.apply(find("failure condition", condition, all.failures));
    }

    private ResponseEstimates<? extends E> describe(String response) {
      return ofResponse.apply(find("response", response, all.responses));
    }
  }

  private static final class AnswerView extends View<Answer> implements Summary.Answers {
    AnswerView(Findings all) {
      super(all, ResponseSummary::answer, FailureSummary::answer);
    }
  }

  @Override
  public Estimate mean(String response) {
    return direct().mean(response);
  }

  @Override
  public Estimate std(String response) {
    return direct().std(response);
  }

  @Override
  public Estimate percentile(String response, double percent) {
    return direct().percentile(response, percent);
  }

  @Override
  public Estimate failureProbability(String condition) {
    return direct().failureProbability(condition);
  }

  @Override
  public Summary.Answers answers() {
    return new AnswerView(this);
  }

  /** Surrogates are fitted to every response or to none. */
  @Override
  public Optional<Estimates> throughSurrogates() {
    return surrogates().isEmpty()
        ? Optional.empty()
        : Optional.of(
            new View<Estimate>(
                this,
                response -> response.predicted().orElseThrow().estimates(),
                failure -> failure.predicted().orElseThrow().estimate()));
  }

  @Override
  public Map<String, Surrogate> surrogates() {
    Map<String, Surrogate> fitted = new LinkedHashMap<>();
    responses.forEach(
        (name, response) -> response.predicted().ifPresent(p -> fitted.put(name, p.surrogate())));
    return Collections.unmodifiableMap(fitted);
  }

  @Override
  public Map<String, Object> toMap() {
    return SummaryJson.of(this);
  }

  private Estimates direct() {
    return new View<Estimate>(this, ResponseSummary::direct, found -> found.direct().estimate());
  }

  private static <T> T find(String kind, String name, Map<String, T> analysed) {
    T found = analysed.get(name);
    if (found == null) {
      throw new InvalidInputException(
          "the "
              + kind
              + " "
              + Spelling.quote(name)
              + " was not analysed."
              + Spelling.suggest(name, analysed.keySet())
              + " These were: "
              + analysed.keySet());
    }
    return found;
  }
}
