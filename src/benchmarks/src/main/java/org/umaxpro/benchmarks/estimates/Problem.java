package org.umaxpro.benchmarks.estimates;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;

/**
 * A model whose answers are known.
 *
 * @param truths by the path of keys in the summary, such as {@code g/percentiles/5}; a condition's
 *     is {@code name/probability}
 */
record Problem(
    String name,
    InputModel inputs,
    List<String> responses,
    UnaryOperator<double[]> model,
    List<FailureCondition> failures,
    Map<String, Double> truths) {

  /** Runs the model on replicates of a design. Columns beyond the inputs are dropped. */
  Runs run(Sampler sampler, SampleRequest request, int replicates) {
    Runs.Builder runs = Runs.builder(inputs.variables(), responses);
    for (int r = 0; r < replicates; r++) {
      Design design = sampler.sample(request.replicate(r));
      for (int i = 0; i < design.size(); i++) {
        double[] physical = inputs.toPhysical(Arrays.copyOf(design.point(i), dimension()));
        runs.add(r, physical, model.apply(physical));
      }
    }
    return runs.build();
  }

  int dimension() {
    return inputs.variables().size();
  }

  Analysis analysis() {
    return Analysis.defaults().withPercentiles(List.of(5.0, 95.0)).withFailures(failures);
  }
}
