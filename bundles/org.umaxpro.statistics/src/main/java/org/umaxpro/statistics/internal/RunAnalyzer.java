package org.umaxpro.statistics.internal;

import java.util.List;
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
    return new Investigation(inputs, runs, analysis, fitter, monitor).summary();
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
