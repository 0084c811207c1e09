package org.umaxpro.sampler.classic.internal;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.sampling.SampleOption;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.sampling.SamplerProperties;
import org.umaxpro.internal.strata.RandomStreams;

/** Simple random sampling: every coordinate is independent and uniform. */
@Component(service = Sampler.class)
@SamplerProperties(
    id = "srs",
    name = "Simple random sampling (Monte Carlo)",
    uniform = true,
    options = {SampleOption.PLACEMENT, SampleOption.EXISTING_POINTS})
public final class SimpleRandomSampler extends SequenceSampler {
  public SimpleRandomSampler() {
    super(Integer.MAX_VALUE);
  }

  @Override
  IntToDoubleFunction column(int column, UniformRandomProvider random) {
    long key = random.nextLong();
    return index -> RandomStreams.openUnit(RandomAccessBits.at(key, index));
  }

  @Override
  void restarted(SampleRequest request, Monitor monitor) {
    // Independent points lose nothing by a new start.
  }
}
