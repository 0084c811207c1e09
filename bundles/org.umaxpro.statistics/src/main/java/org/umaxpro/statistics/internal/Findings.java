package org.umaxpro.statistics.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.api.analysis.Estimates;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.api.analysis.Surrogate;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.statistics.internal.direct.FailureCount;
import org.umaxpro.statistics.internal.estimate.Description;
import org.umaxpro.statistics.internal.predicted.SurrogateEstimates;

/** Everything that one analysis found. */
record Findings(
    Map<String, Response> responses, Map<String, Failure> failures, @Override List<String> notes)
    implements Summary {

  record Response(
      Description direct,
      Map<String, Double> rankCorrelations,
      Optional<SurrogateEstimates.Response> predicted) {
    Map<String, Object> toMap() {
      Map<String, Object> map = direct.toMap();
      map.put("rank_correlations", rankCorrelations);
      predicted.ifPresent(found -> map.put("surrogate", found.toMap()));
      return map;
    }
  }

  record Failure(
      String condition, FailureCount direct, Optional<SurrogateEstimates.Failure> predicted) {
    Map<String, Object> toMap() {
      Map<String, Object> map = Tree.of("condition", condition);
      map.putAll(direct.toMap());
      predicted.ifPresent(found -> map.put("surrogate", found.toMap()));
      return map;
    }
  }

  /** Surrogates are fitted to every response or to none. */
  private record Predicted(Findings all) implements Estimates {
    @Override
    public Estimate mean(String response) {
      return describe(response).mean();
    }

    @Override
    public Estimate std(String response) {
      return describe(response).std();
    }

    @Override
    public Estimate percentile(String response, double percent) {
      return describe(response).percentile(percent);
    }

    @Override
    public Estimate failureProbability(String condition) {
      return find("failure condition", condition, all.failures)
          .predicted()
          .orElseThrow()
          .probability();
    }

    private Description describe(String response) {
      return find("response", response, all.responses).predicted().orElseThrow().estimates();
    }
  }

  Findings noting(String note) {
    return new Findings(
        responses, failures, Stream.concat(notes.stream(), Stream.of(note)).toList());
  }

  @Override
  public Estimate mean(String response) {
    return find("response", response, responses).direct().mean();
  }

  @Override
  public Estimate std(String response) {
    return find("response", response, responses).direct().std();
  }

  @Override
  public Estimate percentile(String response, double percent) {
    return find("response", response, responses).direct().percentile(percent);
  }

  @Override
  public Estimate failureProbability(String condition) {
    return find("failure condition", condition, failures).direct().probability();
  }

  @Override
  public Optional<Estimates> throughSurrogates() {
    return surrogates().isEmpty() ? Optional.empty() : Optional.of(new Predicted(this));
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
    Map<String, Object> byResponse = new LinkedHashMap<>();
    responses.forEach((name, response) -> byResponse.put(name, response.toMap()));
    Map<String, Object> byCondition = new LinkedHashMap<>();
    failures.forEach((name, failure) -> byCondition.put(name, failure.toMap()));
    return Tree.of("responses", byResponse, "failure", byCondition, "notes", notes);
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
