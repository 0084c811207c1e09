package org.umaxpro.statistics.internal;

import java.util.Map;
import java.util.Optional;
import org.umaxpro.api.analysis.Answer;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.api.analysis.ResponseEstimates;
import org.umaxpro.api.analysis.ResponseSummary;

/** All that an analysis found for one response. */
record ResponseFindings(
    @Override ResponseEstimates<Answer> answer,
    @Override ResponseEstimates<Estimate> direct,
    @Override Optional<ResponseSummary.Predicted> predicted,
    @Override Map<String, Double> rankCorrelations)
    implements ResponseSummary {}
