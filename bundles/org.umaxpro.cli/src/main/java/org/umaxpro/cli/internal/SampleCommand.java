package org.umaxpro.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.design.DesignFiles;
import org.umaxpro.api.design.DesignFormat;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Optimisation;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.study.Study;
import org.umaxpro.api.table.Tables;
import org.umaxpro.cli.internal.console.Console;
import org.umaxpro.internal.text.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Draw a unit design, or a study's inputs in physical units.",
    customSynopsis = {
      "umaxpro sample [OPTIONS] -n N -d D",
      "       umaxpro sample [OPTIONS] STUDY"
    })
final class SampleCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "STUDY", description = "The study file.")
  @Nullable Path studyFile;

  @Option(names = "-d", paramLabel = "D", description = "The number of columns of a unit design.")
  @Nullable Integer dimension;

  @Mixin SamplingOptions sampling = new SamplingOptions();

  @Option(
      names = "--extend",
      paramLabel = "DESIGN",
      description = "Grow this unit design to N points; its rows come first, unchanged.")
  @Nullable Path existing;

  @Option(
      names = "--unit",
      description = "Write a study's unit design instead of its physical inputs.")
  boolean unit;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write here instead of to standard output.")
  @Nullable Path output;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "csv, xlsx, npy, dakota or rce. Default: by the end of FILE, or csv.")
  @Nullable DesignFormat format;

  @Override
  int run() throws IOException {
    // This comes first: given -d, the launcher installs no bundle that reads studies.
    if (studyFile != null && dimension != null) {
      throw new InvalidInputException(
          "-d is " + dimension + ", but a study's variables decide the columns; leave it out");
    }
    Console.checkWritable(output);
    Tables tables = host().service(Tables.class);
    DesignFormat chosen = Overwriting.designFormat(tables, output, format);
    DesignFiles files = host().service(DesignFiles.class);
    Study study =
        studyFile == null ? null : studies().read(studyFile, sampling.overrides(), console());
    if (output != null) {
      Overwriting.check(tables, output, study == null ? List.of() : names(study));
    }
    List<Design> designs = study == null ? drawBare(files) : drawFor(study, files);
    describe(designs);
    if (study == null) {
      console().write(output, out -> files.write(designs, chosen, out));
    } else if (unit) {
      console().write(output, out -> files.write(designs, names(study), chosen, out));
    } else {
      console().write(output, out -> files.writeInputs(designs, study.inputs(), chosen, out));
    }
    return ExitCode.DONE;
  }

  private List<Design> drawBare(DesignFiles files) throws IOException {
    List<Design> given = existing == null ? List.of() : files.read(existing, console());
    Integer d =
        dimension == null && !given.isEmpty() ? (Integer) given.get(0).dimension() : dimension;
    if (sampling.size == null || d == null) {
      throw new InvalidInputException(
          (sampling.size == null ? "-n" : "-d")
              + " is missing; write 'umaxpro sample -n 32 -d 3', or name a study file");
    }
    SampleRequest request = sampling.tune(SampleRequest.of(sampling.size, d));
    request = sampling.seed == null ? request : request.withSeed(sampling.seed);
    Sampler sampler = host().sampler(Objects.requireNonNullElse(sampling.sampler, "umaxpro"));
    List<Design> designs =
        draw(sampler, request, Objects.requireNonNullElse(sampling.count, 1), given);
    if (sampling.seed == null) {
      console()
          .tell("seed " + request.seed() + " was drawn; give it as --seed to repeat this design");
    }
    return designs;
  }

  private List<Design> drawFor(Study study, DesignFiles files) throws IOException {
    if (existing == null) {
      return study.designs(console());
    }

    List<Design> designs =
        draw(
            study.sampler(),
            study.request(),
            study.replicates(),
            files.read(existing, names(study), console()));
    console().info("extended with seed " + study.request().seed());
    return designs;
  }

  private static List<String> names(Study study) {
    return study.inputs().variables().stream().map(Variable::name).toList();
  }

  private List<Design> draw(Sampler sampler, SampleRequest request, int count, List<Design> given) {
    if (given.size() <= 1) {
      return sampler.sampleReplicates(
          given.isEmpty() ? request : request.withExisting(given.get(0)), count, console());
    }
    if (sampling.count != null && sampling.count != given.size()) {
      throw new InvalidInputException(
          "--count is "
              + sampling.count
              + ", but "
              + existing
              + " holds "
              + given.size()
              + " designs; leave it out");
    }
    return sampler.extendReplicates(request, given, console());
  }

  private void describe(List<Design> designs) {
    List<Optimisation> results =
        designs.stream().flatMap(design -> design.optimisation().stream()).toList();
    if (results.isEmpty() || designs.get(0).size() == 1) {
      return;
    }
    double[] values = results.stream().mapToDouble(Optimisation::value).sorted().toArray();
    double median = values[values.length / 2];
    Optimisation first = results.get(0);
    console()
        .info(
            (values.length > 1 ? "median " : "")
                + first.criterion()
                + " criterion "
                + (Double.isNaN(median) ? "not computed" : Figures.of(median))
                + (results.stream().allMatch(Optimisation::isLocallyOptimal)
                    ? ", verified locally optimal"
                    : ", local optimality not verified")
                + " ("
                + first.kernel()
                + " kernel)");
    if (results.stream().anyMatch(Optimisation::isTimedOut)) {
      console()
          .info("the time limit cut the search short, so the seed does not repeat this design");
    }
  }
}
