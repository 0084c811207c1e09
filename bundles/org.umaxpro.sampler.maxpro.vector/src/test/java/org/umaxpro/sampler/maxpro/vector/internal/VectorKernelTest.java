package org.umaxpro.sampler.maxpro.vector.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umaxpro.api.Provider;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.Kernel;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.internal.service.Services;
import org.umaxpro.sampler.maxpro.kernel.PlainKernel;
import org.umaxpro.sampler.maxpro.kernel.SwapKernel;

class VectorKernelTest {
  @Property(tries = 300, seed = "1")
  void roundsExactlyAsThePlainKernelDoes(@ForAll long seed) {
    var random = new Random(seed);
    int n = 2 + random.nextInt(150);
    List<Integer> levels = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(levels, random);
    int a = random.nextInt(n);
    int b = (a + 1 + random.nextInt(n - 1)) % n;
    float[] x = new float[SwapKernel.padded(n)];
    float[] termsA = new float[x.length];
    float[] termsB = new float[x.length];
    for (int j = 0; j < n; j++) {
      // An existing point may lie at 0, where the padding does.
      x[j] = levels.get(j) + (j == a || j == b ? 0.5f : random.nextInt(4) / 4f);
      termsA[j] = j == a ? 0 : (float) Math.exp(8 * random.nextGaussian());
      termsB[j] = j == b ? 0 : (float) Math.exp(8 * random.nextGaussian());
    }
    float half = random.nextBoolean() ? n / 2f : n;

    assertThat(new VectorKernel().change(x, half, a, b, termsA, termsB))
        .isFinite()
        .isEqualTo(new PlainKernel(n).change(x, half, a, b, termsA, termsB));
  }

  /**
   * Tagged slow since the quick pass runs without the JIT's top tier, and gets no vector kernel.
   */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"umaxpro, 33, 3", "maxpro, 100, 4", "maxpro, 12, 300"})
  void isUsedByDefaultAndChangesNoDesign(String id, int n, int d) {
    Sampler sampler = Provider.select("sampler", id, Services.all(Sampler.class));
    SampleRequest fresh =
        SampleRequest.of(n, d).withSeed(1).withEffort(Effort.QUICK).withPlacement(Placement.RANDOM);
    SampleRequest grown = fresh.withSize(n + 9).withExisting(sampler.sample(fresh));
    for (SampleRequest request :
        List.of(
            fresh,
            grown,
            fresh.withPlacement(Placement.OPTIMISED),
            grown.withPlacement(Placement.OPTIMISED))) {
      Design vector = sampler.sample(request);
      Design scalar = sampler.sample(request.withKernel(Kernel.SCALAR));
      assertThat(vector.optimisation().orElseThrow().kernel()).isEqualTo("vector");
      assertThat(scalar.optimisation().orElseThrow().kernel()).isEqualTo("scalar");
      assertThat(vector).isEqualTo(scalar);
    }
  }
}
