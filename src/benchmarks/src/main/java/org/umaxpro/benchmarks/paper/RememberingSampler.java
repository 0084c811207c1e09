package org.umaxpro.benchmarks.paper;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.sampling.SamplerInfo;

/** Optimises each design once, though several studies ask for it. */
final class RememberingSampler implements Sampler {
  private final Sampler sampler;
  private final Map<List<Object>, Design> designs = new ConcurrentHashMap<>();

  RememberingSampler(Sampler sampler) {
    this.sampler = sampler;
  }

  @Override
  public SamplerInfo info() {
    return sampler.info();
  }

  @Override
  public Design sample(SampleRequest request, Monitor monitor) {
    if (request.effort().isEmpty()) {
      return sampler.sample(request, monitor);
    }
    List<Object> key =
        List.of(
            request.size(),
            request.dimension(),
            request.seed(),
            request.placement(),
            request.search(),
            request.effort());
    Design design = designs.get(key);
    if (design == null) {
      design = sampler.sample(request, monitor);
      designs.put(key, design);
    }
    return design;
  }
}
