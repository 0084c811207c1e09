package org.umaxpro.sampler.maxpro.internal;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.umaxpro.api.sampling.SampleOption;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.sampling.SamplerProperties;

/** uMaxPro with each column folded by the tent map, which keeps it Latin and uniform. */
@Component(service = Sampler.class)
@SamplerProperties(
    id = "umaxpro-folded",
    name = "uMaxPro folded by the tent map, for monotone responses",
    latin = true,
    uniform = true,
    options = {
      SampleOption.PLACEMENT,
      SampleOption.EFFORT,
      SampleOption.TIME_LIMIT,
      SampleOption.EXISTING_POINTS,
      SampleOption.DISCRETE_FACTORS,
      SampleOption.SEARCH
    })
public final class FoldedSampler extends AnnealedSampler {
  /** For ServiceLoader. */
  public FoldedSampler() {
    this(Environment.onClassPath());
  }

  @Activate
  public FoldedSampler(@Reference Environment environment) {
    super(Criterion.FOLDED, environment);
  }
}
