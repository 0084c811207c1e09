package org.umaxpro.statistics.internal;

import java.util.Map;
import java.util.Optional;
import org.umaxpro.api.analysis.ResponseSummary;
import org.umaxpro.statistics.internal.answer.Recommended;
import org.umaxpro.statistics.internal.estimate.Description;
import org.umaxpro.statistics.internal.estimate.Interval;
import org.umaxpro.statistics.internal.predicted.SurrogateEstimates;

/** All that an analysis found for one response. */
record ResponseFindings(
    @Override Description<Recommended> answer,
    @Override Description<Interval> direct,
    @Override Optional<SurrogateEstimates.Response> predicted,
    @Override Map<String, Double> rankCorrelations)
    implements ResponseSummary {}
