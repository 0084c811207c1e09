package org.umaxpro.cli.internal;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.compare.ComparisonWriter;
import org.umaxpro.api.compare.Comparisons;
import org.umaxpro.api.compare.Uniformity;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.sampling.SampleOption;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.cli.internal.console.UniformityText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Test whether a sampler visits every region equally often, over many designs.",
    customSynopsis = "umaxpro uniformity [OPTIONS] -n N -d D")
final class UniformityCommand extends Subcommand {
  @Option(
      names = "-n",
      paramLabel = "N",
      required = true,
      description = "The number of points in each design.")
  int size;

  @Option(names = "-d", paramLabel = "D", required = true, description = "The number of columns.")
  int dimension;

  @Option(
      names = "--sampler",
      paramLabel = "ID",
      description = "The sampler; see 'umaxpro list'. Default: umaxpro.")
  String samplerId = "umaxpro";

  @Option(
      names = {"--count", "--repeats"},
      paramLabel = "R",
      description = "The number of independent designs. Default: 1000.")
  int count = 1000;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed. With none, one is drawn and reported.")
  @Nullable Long seed;

  @Option(
      names = "--placement",
      paramLabel = "WHERE",
      description = "midpoint, random or optimised. Default: the sampler's.")
  @Nullable Placement placement;

  @Mixin EvidenceOptions options = new EvidenceOptions();

  @Override
  int run() throws IOException {
    options.checkOutputs(null);
    Sampler sampler = host().sampler(samplerId);
    Uniformity uniformity =
        host().service(Comparisons.class).uniformity(sampler, request(sampler), count, console());
    if (options.json) {
      console().printJson(uniformity.toMap());
    } else if (!EvidenceOptions.isStandardOutput(options.html)) {
      console().print(UniformityText.of(uniformity));
    }
    options.writePage(
        console(), out -> host().service(ComparisonWriter.class).write(uniformity, out));
    return ExitCode.DONE;
  }

  private SampleRequest request(Sampler sampler) {
    SampleRequest request = SampleRequest.of(size, dimension);
    request = seed == null ? request : request.withSeed(seed);
    request = placement == null ? request : request.withPlacement(placement);
    request = options.search == null ? request : request.withSearch(options.search);
    request = options.threads == null ? request : request.withThreads(options.threads);
    return options.effort != null || sampler.info().supports(SampleOption.EFFORT)
        ? request.withEffort(Objects.requireNonNullElse(options.effort, Effort.QUICK))
        : request;
  }
}
