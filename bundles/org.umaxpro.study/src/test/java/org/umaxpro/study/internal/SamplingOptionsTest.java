package org.umaxpro.study.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.sampling.SearchMethod;
import org.umaxpro.api.study.SamplingOverrides;
import org.umaxpro.api.study.Study;

class SamplingOptionsTest extends StudyFixture {
  private static String study(String options) {
    return "variables:\n  a: {distribution: uniform, min: 0, max: 1}\nsampling: {n: 4, seed: 1, "
        + options
        + "}\n";
  }

  @Test
  void theSearchAndOptimisedPlacementReachTheSampler() throws IOException {
    Study study = read(study("sampler: maxpro, placement: optimised, search: annealing"));
    Design design = study.designs(monitor).get(0);
    assertThat(design.origin().orElseThrow().request().search()).contains(SearchMethod.ANNEALING);
    assertThat(study.sampling().orElseThrow().search()).contains("annealing");
    // On a line, the outermost points belong at its ends.
    assertThat(Arrays.stream(design.column(0)).min().orElseThrow()).isLessThan(1e-5);
  }

  @Test
  void aSamplerThatCannotRefineIsRefusedAtItsLineUnlessItWasSwappedIn() throws IOException {
    assertThatThrownBy(() -> read(study("sampler: lhs, placement: optimised")))
        .hasMessageContainingAll("line 3", "'lhs' has no optimised placement");
    Study swapped =
        read(study("placement: optimised"), SamplingOverrides.none().withSampler("lhs"));
    assertThat(swapped.request().placement()).contains(Placement.RANDOM);
    assertThat(warnings).singleElement().asString().contains("sampling.placement", "left out");
  }
}
