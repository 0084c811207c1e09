package org.umaxpro.statistics.internal;

import java.util.Map;
import java.util.Optional;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.FailureReliability;
import org.umaxpro.api.analysis.FailureSummary;
import org.umaxpro.api.analysis.Probability;
import org.umaxpro.api.analysis.Verdict;
import org.umaxpro.statistics.internal.answer.Recommended;
import org.umaxpro.statistics.internal.direct.FailureCount;

/** All that an analysis found for one failure condition. */
record FailureFindings(
    @Override FailureCondition condition,
    @Override Recommended answer,
    @Override Map<String, Double> importance,
    FailureCount counted,
    @Override Optional<Probability> predicted,
    @Override Optional<FailureReliability> reliability)
    implements FailureSummary {
  @Override
  public Estimate beta() {
    return answer.interval().withBeta().beta();
  }

  @Override
  public Optional<Verdict> verdict() {
    return reliability.stream()
        .flatMapToDouble(found -> found.targetBeta().stream())
        .mapToObj(target -> Verdict.of(beta(), target))
        .findFirst();
  }

  @Override
  public int count() {
    return counted.count();
  }

  @Override
  public Probability direct() {
    return counted.probability().withBeta();
  }

  @Override
  public Optional<Bracket> bracket() {
    return counted.bracket();
  }
}
