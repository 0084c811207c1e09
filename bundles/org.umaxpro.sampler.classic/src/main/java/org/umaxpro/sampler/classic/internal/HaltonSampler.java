package org.umaxpro.sampler.classic.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.sampling.SampleOption;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.sampling.SamplerProperties;

/** The Halton sequence, scrambled by an independent random permutation of each digit position. */
@Component(service = Sampler.class)
@SamplerProperties(
    id = "halton",
    name = "Scrambled Halton sequence",
    uniform = true,
    options = {SampleOption.PLACEMENT, SampleOption.EXISTING_POINTS})
public final class HaltonSampler extends SequenceSampler {
  private static final int MAX_DIMENSION = 1000;

  /** Up to here, a double holds a whole number and a half exactly. */
  private static final long RESOLUTION = 1L << 52;

  public HaltonSampler() {
    super(MAX_DIMENSION);
  }

  @Override
  IntToDoubleFunction column(int column, UniformRandomProvider random) {
    int base = prime(column);
    List<int[]> permutations = new ArrayList<>();
    long cells = 1;
    for (; cells <= RESOLUTION / base; cells *= base) {
      permutations.add(ArraySampler.shuffle(random, IntStream.range(0, base).toArray()));
    }
    int[][] digits = permutations.toArray(int[][]::new);
    double denominator = (double) cells;
    return index -> {
      long reversed = 0;
      int rest = index;
      for (int[] permutation : digits) {
        int digit = 0;
        if (rest > 0) {
          digit = rest % base;
          rest /= base;
        }
        reversed = reversed * base + permutation[digit];
      }
      return (reversed + 0.5) / denominator;
    };
  }

  private static int prime(int index) {
    return IntStream.iterate(2, k -> k + 1)
        .filter(HaltonSampler::isPrime)
        .skip(index)
        .findFirst()
        .orElseThrow();
  }

  private static boolean isPrime(int number) {
    for (int divisor = 2; divisor * divisor <= number; divisor++) {
      if (number % divisor == 0) {
        return false;
      }
    }
    return true;
  }
}
