package org.umaxpro.sampler.maxpro.internal;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.umaxpro.api.sampling.SampleOption;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.sampling.SamplerProperties;

/** Maximin with distances that wrap around, which removes its bias. */
@Component(service = Sampler.class)
@SamplerProperties(
    id = "periodic-maximin",
    name = "Maximin Latin hypercube with periodic distances",
    latin = true,
    uniform = true,
    options = {
      SampleOption.PLACEMENT,
      SampleOption.EFFORT,
      SampleOption.TIME_LIMIT,
      SampleOption.EXISTING_POINTS,
      SampleOption.DISCRETE_FACTORS,
      SampleOption.CANDIDATES,
      SampleOption.REGION,
      SampleOption.SEARCH
    })
public final class PeriodicMaximinSampler extends AnnealedSampler {
  /** For ServiceLoader. */
  public PeriodicMaximinSampler() {
    this(Environment.onClassPath());
  }

  @Activate
  public PeriodicMaximinSampler(@Reference Environment environment) {
    super(Criterion.PERIODIC_MAXIMIN, environment);
  }
}
