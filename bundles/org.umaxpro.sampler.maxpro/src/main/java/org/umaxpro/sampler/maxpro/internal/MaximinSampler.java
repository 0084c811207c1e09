package org.umaxpro.sampler.maxpro.internal;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.umaxpro.api.sampling.SampleOption;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.sampling.SamplerProperties;

/** Keeps the closest points far apart, by the Morris-Mitchell criterion. */
@Component(service = Sampler.class)
@SamplerProperties(
    id = "maximin",
    name = "Maximin Latin hypercube",
    latin = true,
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
public final class MaximinSampler extends AnnealedSampler {
  /** For ServiceLoader. */
  public MaximinSampler() {
    this(Environment.onClassPath());
  }

  @Activate
  public MaximinSampler(@Reference Environment environment) {
    super(Criterion.MAXIMIN, environment);
  }
}
