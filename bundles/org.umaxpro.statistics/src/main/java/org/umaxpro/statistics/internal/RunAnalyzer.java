package org.umaxpro.statistics.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.Analyzer;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.api.analysis.SurrogateFitter;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.service.Services;
import org.umaxpro.statistics.internal.direct.DirectEstimates;
import org.umaxpro.statistics.internal.direct.FailureCount;
import org.umaxpro.statistics.internal.direct.Successes;
import org.umaxpro.statistics.internal.estimate.Description;
import org.umaxpro.statistics.internal.predicted.SurrogateEstimates;

/** The service that turns runs into estimates. It works with or without a surrogate bundle. */
@Component
public final class RunAnalyzer implements Analyzer {
  private final @Nullable SurrogateFitter fitter;

  /** Uses the surrogate fitter on the class path, if there is one. */
  public RunAnalyzer() {
    this(Services.all(SurrogateFitter.class).stream().findFirst().orElse(null));
  }

  /** Uses a surrogate fitter, or none. */
  @Activate
  public RunAnalyzer(
      @Reference(
              cardinality = ReferenceCardinality.OPTIONAL,
              policyOption = ReferencePolicyOption.GREEDY)
          @Nullable SurrogateFitter fitter) {
    this.fitter = fitter;
  }

  @Override
  public Summary analyze(InputModel inputs, Runs runs, Analysis analysis, Monitor monitor) {
    checkNames(inputs, runs, analysis);
    var successes = new Successes(runs);
    if (!analysis.usesSurrogate() || runs.responseNames().isEmpty()) {
      return findings(successes, analysis, Optional.empty(), monitor);
    }
    String obstacle = "the bundle org.umaxpro.surrogate is not installed";
    if (fitter != null) {
      try {
        var predicted = new SurrogateEstimates(fitter, inputs, successes, analysis, monitor);
        return findings(successes, analysis, Optional.of(predicted), monitor);
      } catch (InvalidInputException e) {
        obstacle = e.getMessage();
      }
    }
    // Paid-for runs keep their direct estimates, whatever stands in the way of a surrogate.
    return findings(successes, analysis, Optional.empty(), monitor)
        .noting("There is no surrogate: " + obstacle + ".");
  }

  private static Findings findings(
      Successes successes,
      Analysis analysis,
      Optional<SurrogateEstimates> predicted,
      Monitor monitor) {
    var direct = new DirectEstimates(successes);
    List<Map<String, Double>> ranks = direct.rankCorrelations(monitor);
    int steps = ranks.size() + analysis.failures().size();

    Map<String, Findings.Response> responses = new LinkedHashMap<>();
    for (String name : successes.runs().responseNames()) {
      monitor.checkCancelled();
      int index = responses.size();
      Description described = direct.describe(index, analysis.percentiles());
      responses.put(
          name,
          new Findings.Response(
              described, ranks.get(index), predicted.map(p -> p.describe(index, described))));
      monitor.progress("Estimating", responses.size(), steps);
    }
    Map<String, Findings.Failure> failures = new LinkedHashMap<>();
    for (FailureCondition condition : analysis.failures()) {
      monitor.checkCancelled();
      FailureCount count = direct.count(condition);
      failures.put(
          condition.name(),
          new Findings.Failure(
              condition.text(),
              count,
              predicted.map(p -> p.estimate(condition, count.probability()))));
      monitor.progress("Estimating", (long) responses.size() + failures.size(), steps);
    }
    return new Findings(responses, failures, List.copyOf(direct.notes()));
  }

  private static void checkNames(InputModel inputs, Runs runs, Analysis analysis) {
    List<String> expected = inputs.variables().stream().map(Variable::name).toList();
    if (!expected.equals(runs.variables().stream().map(Variable::name).toList())) {
      throw new InvalidInputException(
          "the runs have the inputs " + runs.variables() + ", but the input model has " + expected);
    }
    requireDistinct("responses", runs.responseNames());
    requireDistinct(
        "failure conditions", analysis.failures().stream().map(FailureCondition::name).toList());
  }

  private static void requireDistinct(String kind, List<String> names) {
    if (Set.copyOf(names).size() < names.size()) {
      throw new InvalidInputException("the " + kind + " are " + names + "; give each its own name");
    }
  }
}
