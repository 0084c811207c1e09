package org.umaxpro.sampler.maxpro.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.umaxpro.api.Provider;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.Optimisation;
import org.umaxpro.api.sampling.SampleOption;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.internal.service.Services;

/** The samplers under test, and requests that keep the tests quick. */
final class Samplers {
  private static final List<Sampler> ALL = Services.all(Sampler.class);

  private Samplers() {}

  static Sampler named(String id) {
    return Provider.select("sampler", id, ALL);
  }

  static Stream<String> all() {
    return ALL.stream().map(Sampler::id);
  }

  static Stream<String> latin() {
    return all().filter(id -> named(id).info().isLatin());
  }

  static Stream<String> uniform() {
    return all().filter(id -> named(id).info().isUniform());
  }

  static Stream<String> annealed() {
    return all().filter(id -> named(id).info().supports(SampleOption.EFFORT));
  }

  /** Returns a request with seed 1 and, if the sampler has a choice, the least effort. */
  static SampleRequest quick(String id, int n, int d) {
    SampleRequest request = SampleRequest.of(n, d).withSeed(1);
    return named(id).info().supports(SampleOption.EFFORT)
        ? request.withEffort(Effort.QUICK)
        : request;
  }

  static Design draw(String id, int n, int d) {
    return named(id).sample(quick(id, n, d));
  }

  static Optimisation achieved(Design design) {
    return design.optimisation().orElseThrow();
  }

  static double[][] head(Design design, int rows) {
    return Arrays.copyOf(design.toArray(), rows);
  }
}
