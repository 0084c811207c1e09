package org.umaxpro.cli.internal;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.Kernel;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.SearchMethod;
import org.umaxpro.api.study.SamplingOverrides;
import picocli.CommandLine.Option;

/** The options that choose a design. Given with a study, they replace its own. */
final class SamplingOptions {
  @Option(
      names = "--sampler",
      paramLabel = "ID",
      description = "The sampler; see 'umaxpro list'. Default: umaxpro.")
  @Nullable String sampler;

  @Option(names = "-n", paramLabel = "N", description = "The number of points in each design.")
  @Nullable Integer size;

  @Option(
      names = {"--count", "--replicates"},
      paramLabel = "R",
      description = "The number of independent designs.")
  @Nullable Integer count;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed. With none, one is drawn and reported.")
  @Nullable Long seed;

  @Option(
      names = "--placement",
      paramLabel = "WHERE",
      description = "midpoint, random or optimised. Default: random in a study, else midpoint.")
  @Nullable Placement placement;

  @Option(
      names = "--effort",
      paramLabel = "LEVEL",
      description = "quick, standard or thorough. Default: standard.")
  @Nullable Effort effort;

  @Option(
      names = "--search",
      paramLabel = "METHOD",
      description = "auto, or annealing: the paper's search, with no lattice. Default: auto.")
  @Nullable SearchMethod search;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Take the best design found in this time, such as 10s.")
  @Nullable Duration timeLimit;

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "The most threads for sampling. It changes no design.")
  @Nullable Integer threads;

  @Option(
      names = "--kernel",
      paramLabel = "KIND",
      description = "auto or scalar. It changes no design.")
  Kernel kernel = Kernel.AUTO;

  SamplingOverrides overrides() {
    SamplingOverrides overrides = SamplingOverrides.none().withOptions(this::tune);
    overrides = sampler == null ? overrides : overrides.withSampler(sampler);
    overrides = size == null ? overrides : overrides.withSize(size);
    overrides = count == null ? overrides : overrides.withReplicates(count);
    return seed == null ? overrides : overrides.withSeed(seed);
  }

  /** Applies the options that say how to search. */
  SampleRequest tune(SampleRequest bare) {
    SampleRequest request = bare.withKernel(kernel);
    request = placement == null ? request : request.withPlacement(placement);
    request = effort == null ? request : request.withEffort(effort);
    request = search == null ? request : request.withSearch(search);
    request = timeLimit == null ? request : request.withTimeLimit(timeLimit);
    return threads == null ? request : request.withThreads(threads);
  }
}
