package org.umaxpro.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.design.DesignFiles;
import org.umaxpro.api.design.DesignFormat;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.study.Study;
import org.umaxpro.api.table.Table;
import org.umaxpro.api.table.Tables;
import org.umaxpro.cli.internal.console.Console;
import org.umaxpro.cli.internal.console.OptimisationText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Draw a unit design, or a study's inputs in physical units.",
    customSynopsis = {
      "umaxpro sample [OPTIONS] -n N -d D",
      "       umaxpro sample [OPTIONS] -n N --candidates TABLE",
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
      names = "--candidates",
      paramLabel = "TABLE",
      description = "Choose the points among the rows of this table.")
  @Nullable Path candidatesFile;

  @Option(
      names = "--columns",
      paramLabel = "NAME",
      split = ",",
      description = "The candidates' columns to spread in. Default: those of numbers.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "CONDITION",
      description = "Keep the points inside a region, such as 'x1 + x2 < 1'.")
  @Nullable String where;

  @Mixin ConstantOptions constants = new ConstantOptions();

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
      description = "csv, tsv, xlsx, npy, dakota or rce. Default: by the end of FILE, or csv.")
  @Nullable DesignFormat format;

  @Override
  int run() throws IOException {
    checkCombination();
    Console.checkWritable(output);
    Tables tables = host().service(Tables.class);
    Overwriting.refuseStudyOrDeck(output);
    DesignFormat chosen = Overwriting.designFormat(tables, output, format);
    Study study =
        studyFile == null
            ? null
            : studies().read(studyFile, sampling.overrides(), constants.values(), console());
    CandidateTable table =
        candidatesFile == null ? null : readCandidates(tables, candidatesFile, study);
    boolean tabular =
        Set.of(DesignFormat.CSV, DesignFormat.TSV, DesignFormat.XLSX).contains(chosen);
    if (table != null && study == null && (unit || !tabular)) {
      throw new InvalidInputException(
          "chosen rows are written as they were given, in CSV or a workbook; leave out --unit and --format");
    }
    CandidateTable rows = unit || !tabular ? null : table;
    if (output != null) {
      Overwriting.check(tables, output, rows == null ? names(study) : rows.names());
    }
    List<Design> designs = study == null ? drawBare(table) : drawFor(study, table);
    OptimisationText.lines(designs).forEach(console()::info);
    explainRestriction(designs, tabular);
    if (rows == null) {
      console().write(output, out -> write(designs, study, chosen, out));
    } else {
      Path name = Path.of("rows." + chosen.name().toLowerCase(Locale.ROOT));
      console().write(output, out -> rows.write(designs, tables.writer(name, out)));
    }
    return ExitCode.DONE;
  }

  /** This comes first: given -d, the launcher installs no bundle that reads studies. */
  private void checkCombination() throws IOException {
    if (studyFile != null && dimension != null) {
      throw new InvalidInputException(
          "-d is " + dimension + ", but a study's variables decide the columns; leave it out");
    }
    if (studyFile == null && !constants.values().isEmpty()) {
      throw new InvalidInputException("--set replaces a study's constant, but no study is named");
    }
    if (!columns.isEmpty() && (candidatesFile == null || studyFile != null)) {
      throw new InvalidInputException(
          "--columns is for --candidates without a study; leave it out");
    }
    if (candidatesFile != null
        && output != null
        && Files.exists(output)
        && Files.exists(candidatesFile)
        && Files.isSameFile(output, candidatesFile)) {
      throw new InvalidInputException(
          Location.of(output),
          "this holds the candidates, so it is not overwritten; name another file");
    }
  }

  private CandidateTable readCandidates(Tables tables, Path file, @Nullable Study study)
      throws IOException {
    Table table = tables.read(file, console());
    var reader = new CandidateReader(table);
    if (study == null) {
      Optional<Table> old =
          existing == null ? Optional.empty() : Optional.of(tables.read(existing, console()));
      return reader.alone(
          columns,
          where == null ? row -> true : new Condition(where, host()).onRows(table),
          old,
          console());
    }
    List<Design> old = readExisting(study);
    if (old.size() > 1) {
      throw new InvalidInputException(
          existing + " holds " + old.size() + " designs, but --candidates grows one");
    }
    Predicate<double[]> inside =
        where == null ? x -> true : new Condition(where, host()).onVariables(study);
    return reader.forStudy(
        study.inputs(), study.request().factors(), inside, old.stream().findFirst());
  }

  private List<Design> readExisting(@Nullable Study study) throws IOException {
    return existing == null
        ? List.of()
        : host().service(DesignFiles.class).read(existing, names(study), console());
  }

  private List<Design> drawBare(@Nullable CandidateTable table) throws IOException {
    List<Design> given = table == null ? readExisting(null) : List.of();
    Optional<Integer> d =
        Optional.ofNullable(dimension)
            .or(() -> Optional.ofNullable(table).map(CandidateTable::dimension))
            .or(() -> given.stream().findFirst().map(Design::dimension));
    if (sampling.size == null || d.isEmpty()) {
      throw new InvalidInputException(
          (sampling.size == null ? "-n" : "-d")
              + " is missing; write 'umaxpro sample -n 32 -d 3', or name a study file");
    }
    SampleRequest request = sampling.tune(SampleRequest.of(sampling.size, d.get()));
    request = sampling.seed == null ? request : request.withSeed(sampling.seed);
    if (table != null) {
      request = table.restrict(request);
    } else if (where != null) {
      request = request.withRegion(new Condition(where, host()).onCoordinates(d.get()));
    }
    Sampler sampler = host().sampler(Objects.requireNonNullElse(sampling.sampler, "umaxpro"));
    List<Design> designs =
        draw(sampler, request, Objects.requireNonNullElse(sampling.count, 1), given);
    if (sampling.seed == null) {
      console()
          .tell("seed " + request.seed() + " was drawn; give it as --seed to repeat this design");
    }
    return designs;
  }

  private List<Design> drawFor(Study study, @Nullable CandidateTable table) throws IOException {
    if (existing == null && table == null && where == null) {
      return study.designs(console());
    }
    SampleRequest request = study.request();
    if (table != null) {
      request = table.restrict(withoutStrata(request));
    } else if (where != null) {
      Predicate<double[]> inside = new Condition(where, host()).onVariables(study);
      request = withoutStrata(request).withRegion(u -> inside.test(study.inputs().toPhysical(u)));
    }
    List<Design> designs =
        draw(
            study.sampler(),
            request,
            study.replicates(),
            table == null ? readExisting(study) : List.of());
    console().info((existing == null ? "chosen" : "extended") + " with seed " + request.seed());
    return designs;
  }

  /**
   * A study's placement and search are about its own design, and mean nothing for a restricted one.
   */
  private SampleRequest withoutStrata(SampleRequest own) {
    SampleRequest request =
        SampleRequest.of(own.size(), own.dimension())
            .withSeed(own.seed())
            .withFactors(own.factors());
    request = own.effort().map(request::withEffort).orElse(request);
    return sampling.tune(own.timeLimit().map(request::withTimeLimit).orElse(request));
  }

  private static List<String> names(@Nullable Study study) {
    return study == null
        ? List.of()
        : study.inputs().variables().stream().map(Variable::name).toList();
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

  private void explainRestriction(List<Design> designs, boolean marked) {
    if (designs.stream().noneMatch(Design::isRestricted)) {
      return;
    }
    String fact =
        "these points suit parameter studies and surrogates, but are no sample of any distribution";
    if (marked) {
      console().info(fact + "; keep the column 'role', which tells a study so");
    } else {
      console()
          .warning(fact + ". This format cannot say so, and a study would count them: give it CSV");
    }
  }

  private void write(
      List<Design> designs, @Nullable Study study, DesignFormat chosen, OutputStream out)
      throws IOException {
    DesignFiles files = host().service(DesignFiles.class);
    if (study == null) {
      files.write(designs, chosen, out);
    } else if (unit) {
      files.write(designs, names(study), chosen, out);
    } else {
      files.writeInputs(designs, study.inputs(), chosen, out);
    }
  }
}
