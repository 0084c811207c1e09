package org.umaxpro.sampler.maxpro.internal;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.umaxpro.api.sampling.SampleOption;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.sampling.SamplerProperties;

/** Vořechovský and Mašek's uMaxPro: MaxPro with gaps that wrap around, which removes its bias. */
@Component(service = Sampler.class, property = "service.ranking:Integer=100")
@SamplerProperties(
    id = "umaxpro",
    name = "Uniform maximum projection design (uMaxPro)",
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
      SampleOption.SEARCH,
      SampleOption.OPTIMISED_PLACEMENT
    })
public final class UMaxProSampler extends AnnealedSampler {
  /** For ServiceLoader. */
  public UMaxProSampler() {
    this(Environment.onClassPath());
  }

  @Activate
  public UMaxProSampler(@Reference Environment environment) {
    super(Criterion.UMAXPRO, environment);
  }
}
