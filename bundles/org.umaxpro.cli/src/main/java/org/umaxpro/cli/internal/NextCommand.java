package org.umaxpro.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.model.Run;
import org.umaxpro.api.study.Quantity;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.api.study.SamplingOverrides;
import org.umaxpro.api.study.Study;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.api.study.StudySession;
import org.umaxpro.api.table.Table;
import org.umaxpro.api.table.TableWriter;
import org.umaxpro.api.table.Tables;
import org.umaxpro.internal.text.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Print the runs that a study wants next, to be made elsewhere.",
    customSynopsis = {"umaxpro next [-o FILE] DIR", "       umaxpro next [OPTIONS] STUDY"})
final class NextCommand extends Subcommand {
  private static final String RUN = "run";

  /** A spreadsheet that saves a table again may round its last digits. */
  private static final double SAVED_AGAIN = 1e-11;

  @Parameters(
      paramLabel = "DIR",
      description = "The result folder; or the study file, which can start one.")
  Path source = Path.of("");

  @Mixin TableOutput output = new TableOutput();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "A study file's result folder. Default: STUDY-results, in the working directory.")
  @Nullable Path out;

  @Mixin ConstantOptions constants = new ConstantOptions();

  @Override
  int run() throws IOException {
    Tables tables = host().service(Tables.class);
    output.check(tables);
    try (StudySession session = open()) {
      Runs before = session.runs();
      if (output.isFile() && !isTakenIn(tables, output.file, before)) {
        Overwriting.check(
            tables, output.file, before.variables().stream().map(Variable::name).toList());
      }
      List<Run> wanted = session.ask();
      output.write(tables, console(), table -> write(table, before.variables(), wanted));
      console().info(advice(session.result(), wanted));
    }
    return ExitCode.DONE;
  }

  private StudySession open() throws IOException {
    RunOptions elsewhere = RunOptions.defaults().withRunsElsewhere(true);
    if (Files.isRegularFile(source)) {
      Study study = studies().read(source, SamplingOverrides.none(), constants.values(), console());
      if (study.sampling().isEmpty() && study.reliabilityOptions().isEmpty()) {
        throw new InvalidInputException(
            Location.of(source),
            "the study asks for no runs; add 'sampling: {n: 50}' or a 'reliability' section");
      }
      return study.open(
          out != null ? out : study.defaultAnalysisFolder(Path.of(""), console()),
          elsewhere,
          console());
    }
    if (out != null || !constants.values().isEmpty()) {
      throw new InvalidInputException(
          "a result folder has its own study; leave out --out and --set");
    }
    return studies().open(source).open(elsewhere, console());
  }

  private String advice(StudyResult result, List<Run> wanted) {
    if (wanted.isEmpty()) {
      return "No further run is wanted. 'umaxpro analyze "
          + result.folder()
          + "' shows the results.";
    }
    String count = Figures.count(wanted.size(), "run") + " to make. ";
    if (!result.status().runsElsewhere()) {
      return count + "This folder's study makes its own runs: 'umaxpro run' goes on with these.";
    }
    boolean singly =
        wanted.size() == 1
            && result.reliabilityOptions().filter(options -> options.batch().isEmpty()).isPresent();
    List<String> responses = result.description().responses().stream().map(Quantity::name).toList();
    return count
        + "Add a column for each response"
        + (responses.isEmpty() ? "" : " (" + String.join(", ", responses) + ")")
        + ", with NaN where a run fails, and then:\n  "
        + analyzeCommand(result.folder())
        + (singly
            ? "\nWith 'batch: 8' under 'reliability', adaptive asks for several runs at a time."
            : "");
  }

  /** A folder's copy of the study has the constants as they were set. */
  private String analyzeCommand(Path folder) {
    Path study = Files.isRegularFile(source) ? source : folder.resolve("study.yaml");
    List<Object> words =
        new ArrayList<>(
            List.of(
                "umaxpro",
                "analyze",
                study,
                output.isFile() ? output.file : "TABLE",
                "--out",
                folder));
    constants.assignments.forEach(each -> words.addAll(List.of("--set", each)));
    return words.stream()
        .map(Object::toString)
        .map(word -> word.matches("[\\w./:=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }

  private static void write(TableWriter table, List<Variable> variables, List<Run> runs)
      throws IOException {
    table.text(RUN);
    variables.forEach(variable -> table.text(variable.name()));
    table.endRow();
    for (Run run : runs) {
      table.integer(run.number());
      variables.forEach(variable -> table.value(variable, run.point().get(variable.name())));
      table.endRow();
    }
  }

  /** Returns whether a file is an earlier batch that holds nothing which the folder lacks. */
  private static boolean isTakenIn(Tables tables, Path file, Runs runs) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try {
      Table table = tables.read(file, Monitor.NONE);
      int number = table.require(List.of(RUN))[0];
      int[] responses = table.find(runs.responseNames());
      Set<Integer> known = new HashSet<>(Set.of(number));
      IntStream.of(table.find(runs.variables().stream().map(Variable::name).toList()))
          .forEach(known::add);
      for (int r = 0; r < responses.length; r++) {
        if (responses[r] >= 0 && holdsOnlyStored(table, responses[r], number, runs, r)) {
          known.add(responses[r]);
        }
      }
      return IntStream.range(0, table.columnCount()).allMatch(known::contains);
    } catch (InvalidInputException noBatch) {
      return false;
    }
  }

  private static boolean holdsOnlyStored(
      Table table, int column, int numberColumn, Runs runs, int response) {
    return IntStream.range(0, table.rowCount())
        .filter(row -> !table.text(row, column).isBlank())
        .allMatch(
            row -> {
              int run = (int) table.number(row, numberColumn) - 1;
              if (run < 0 || run >= runs.size()) {
                return false;
              }
              if (!table.isNumber(row, column)) {
                // A failure, or a result that was refused as it is written.
                return runs.status(run) == Runs.Status.FAILED;
              }
              double value = table.number(row, column);
              return Math.abs(runs.response(run, response) - value)
                  <= SAVED_AGAIN * Math.abs(value);
            });
  }
}
