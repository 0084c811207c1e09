package org.umaxpro.statistics.internal;

import java.util.stream.IntStream;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.statistics.internal.answer.Answers;
import org.umaxpro.statistics.internal.direct.DirectEstimates;
import org.umaxpro.statistics.internal.direct.Successes;

/** The runs that know some responses, and what they say by themselves. */
record Evidence(Successes all, Successes design, DirectEstimates direct, Answers answers) {
  static Evidence of(Runs runs, Analysis analysis) {
    var all = new Successes(runs);
    var design = new Successes(runs.withRole(Runs.DESIGN));
    return new Evidence(
        all,
        design,
        new DirectEstimates(design, analysis.unrepresentativeRuns()),
        new Answers(all, design.runs(), analysis));
  }

  /** Takes in the runs that lack only other responses than these. */
  @SuppressWarnings("ReferenceEquality") // Without such runs, the very same table comes back.
  Evidence knowing(Analysis analysis, int... responses) {
    Runs more = all.runs().knowing(responses);
    return more == all.runs() ? this : of(more, analysis);
  }

  /** Returns the runs that are a sample of the inputs, and so can contradict a surrogate. */
  Successes sample(Analysis analysis) {
    return analysis.unrepresentativeRuns().isEmpty() ? design : design.select(IntStream.empty());
  }
}
