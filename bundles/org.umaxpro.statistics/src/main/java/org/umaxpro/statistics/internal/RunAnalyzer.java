package org.umaxpro.statistics.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.Analyzer;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.statistics.internal.direct.DirectEstimates;
import org.umaxpro.statistics.internal.direct.Successes;

/** The service that turns runs into estimates. */
@Component
public final class RunAnalyzer implements Analyzer {
  @Override
  public Summary analyze(InputModel inputs, Runs runs, Analysis analysis, Monitor monitor) {
    var direct = new DirectEstimates(new Successes(runs));
    List<Map<String, Double>> ranks = direct.rankCorrelations(monitor);
    Map<String, Findings.Response> responses = new LinkedHashMap<>();
    for (int r = 0; r < ranks.size(); r++) {
      monitor.checkCancelled();
      responses.put(
          runs.responseNames().get(r),
          new Findings.Response(direct.describe(r, analysis.percentiles()), ranks.get(r)));
    }
    Map<String, Findings.Failure> failures = new LinkedHashMap<>();
    for (FailureCondition condition : analysis.failures()) {
      monitor.checkCancelled();
      failures.put(
          condition.name(), new Findings.Failure(condition.text(), direct.count(condition)));
    }
    return new Findings(responses, failures, List.copyOf(direct.notes()));
  }
}
