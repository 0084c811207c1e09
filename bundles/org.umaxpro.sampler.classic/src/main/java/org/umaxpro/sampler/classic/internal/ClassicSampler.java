package org.umaxpro.sampler.classic.internal;

import org.umaxpro.api.Monitor;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.sampling.SamplerInfo;

/** What the classic samplers share. */
abstract class ClassicSampler implements Sampler {
  private final SamplerInfo info = SamplerInfo.declaredBy(getClass());

  abstract Design draw(SampleRequest request, Monitor monitor);

  @Override
  public final SamplerInfo info() {
    return info;
  }

  @Override
  public final Design sample(SampleRequest request, Monitor monitor) {
    try {
      return draw(request, monitor);
    } catch (NoClassDefFoundError | ExceptionInInitializerError e) {
      // After a refresh, the old class loader gives neither classes nor Sobol's table.
      throw new IllegalStateException(
          "the sampler '" + id() + "' was stopped: its bundle was updated or removed", e);
    }
  }
}
