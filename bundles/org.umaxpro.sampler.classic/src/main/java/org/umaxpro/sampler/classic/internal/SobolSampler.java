package org.umaxpro.sampler.classic.internal;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.sampling.SampleOption;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.sampling.SamplerProperties;
import org.umaxpro.internal.strata.RandomStreams;

/**
 * The Sobol sequence with Owen's nested scrambling: each binary digit is flipped by a coin that
 * depends on all the digits before it.
 */
@Component(service = Sampler.class)
@SamplerProperties(
    id = "sobol",
    name = "Scrambled Sobol sequence",
    uniform = true,
    options = {SampleOption.PLACEMENT, SampleOption.EXISTING_POINTS})
public final class SobolSampler extends SequenceSampler {
  /** A random long has a coin for each of the 63 nodes in six levels of the tree of digits. */
  private static final int DIGITS_PER_DRAW = 6;

  public SobolSampler() {
    super(SobolDirections.MAX_DIMENSION);
  }

  @Override
  IntToDoubleFunction column(int column, UniformRandomProvider random) {
    int[] directions = SobolDirections.of(column);
    long key = random.nextLong();
    return index -> scramble(SobolDirections.digits(directions, index), key);
  }

  private static double scramble(int digits, long key) {
    long node = 1;
    long scrambled = 0;
    for (int position = SobolDirections.BITS; position > 0; ) {
      long coins = RandomAccessBits.at(key, node);
      int branch = 1;
      for (int k = 0; k < DIGITS_PER_DRAW; k++) {
        int digit = (digits >>> --position) & 1;
        scrambled = 2 * scrambled + (digit ^ ((coins >>> branch) & 1));
        branch = 2 * branch + digit;
        node = 2 * node + digit;
      }
    }
    long laterDigits = RandomAccessBits.at(key, node) >>> SobolDirections.BITS;
    return RandomStreams.openUnit((scrambled << (Long.SIZE - SobolDirections.BITS)) | laterDigits);
  }
}
