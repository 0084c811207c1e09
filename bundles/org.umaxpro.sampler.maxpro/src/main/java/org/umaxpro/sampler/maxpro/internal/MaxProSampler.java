package org.umaxpro.sampler.maxpro.internal;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.umaxpro.api.sampling.SampleOption;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.sampling.SamplerProperties;

/** Joseph, Gul and Ba's MaxPro. It undersamples the corners, so its estimates are biased. */
@Component(service = Sampler.class)
@SamplerProperties(
    id = "maxpro",
    name = "Maximum projection design (MaxPro)",
    latin = true,
    options = {
      SampleOption.PLACEMENT,
      SampleOption.EFFORT,
      SampleOption.TIME_LIMIT,
      SampleOption.EXISTING_POINTS,
      SampleOption.DISCRETE_FACTORS,
      SampleOption.CANDIDATES,
      SampleOption.REGION,
      SampleOption.SEARCH,
      SampleOption.OPTIMISED_PLACEMENT
    })
public final class MaxProSampler extends AnnealedSampler {
  /** For ServiceLoader. */
  public MaxProSampler() {
    this(Environment.onClassPath());
  }

  @Activate
  public MaxProSampler(@Reference Environment environment) {
    super(Criterion.MAXPRO, environment);
  }
}
