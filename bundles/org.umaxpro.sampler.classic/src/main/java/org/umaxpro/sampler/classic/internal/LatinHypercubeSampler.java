package org.umaxpro.sampler.classic.internal;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.sampling.SampleOption;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.sampling.SamplerProperties;
import org.umaxpro.internal.strata.RandomStreams;
import org.umaxpro.internal.strata.Slots;
import org.umaxpro.internal.strata.Strata;

/** Plain Latin hypercube sampling: the strata of each column in an independent random order. */
@Component(service = Sampler.class)
@SamplerProperties(
    id = "lhs",
    name = "Latin hypercube, not optimised",
    latin = true,
    uniform = true,
    options = {SampleOption.PLACEMENT, SampleOption.EXISTING_POINTS, SampleOption.DISCRETE_FACTORS})
public final class LatinHypercubeSampler extends ClassicSampler {

  @Override
  Design draw(SampleRequest request, Monitor monitor) {
    info().check(request);
    monitor.checkCancelled();
    var strata = new Strata(request);
    int fixed = strata.fixed();
    double[][] points = strata.newRows();
    for (int v = 0; v < request.dimension(); v++) {
      UniformRandomProvider random = RandomStreams.of(request.seed(), id().hashCode(), fixed, v);
      Slots slots = strata.column(v, random);
      int[] order = ArraySampler.shuffle(random, IntStream.range(0, slots.count()).toArray());
      for (int i = 0; i < order.length; i++) {
        if (i % SequenceSampler.ROWS_BETWEEN_CHECKS == 0) {
          monitor.checkCancelled();
        }
        points[fixed + i][v] = slots.place(order[i], random);
      }
      monitor.progress("Sampling", v + 1L, request.dimension());
    }
    return Design.of(
        points, info(), request.withPlacement(request.placement().orElse(Placement.MIDPOINT)));
  }
}
