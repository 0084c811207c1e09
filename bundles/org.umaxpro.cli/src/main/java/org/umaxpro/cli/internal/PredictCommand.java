package org.umaxpro.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Surrogate;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.study.ResultFolder;
import org.umaxpro.api.table.Table;
import org.umaxpro.api.table.TableWriter;
import org.umaxpro.api.table.Tables;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.internal.parallel.Parallel;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.internal.tree.Tree;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Print the surrogate's mean and standard deviation at new inputs.")
final class PredictCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "DIR", description = "The result folder.")
  Path folder = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "POINTS",
      description = "A table with a column for each variable, in physical units.")
  Path points = Path.of("");

  @Mixin TableOutput output = new TableOutput();

  @Override
  int run() throws IOException {
    Tables tables = host().service(Tables.class);
    output.check(tables);
    ResultFolder stored = studies().open(folder);
    Map<String, Surrogate> surrogates = stored.surrogates();
    Runs runs = stored.runs();
    List<Variable> variables = runs.variables();
    List<String> names = variables.stream().map(Variable::name).toList();
    if (output.isFile()) {
      Overwriting.checkForPredictions(tables, output.file, names);
    }
    Table table = tables.read(points, console());
    int[] columns = table.require(names);
    tellOfOtherColumns(table, columns);
    double[][] rows = new double[table.rowCount()][];
    for (int row = 0; row < rows.length; row++) {
      int at = row;
      rows[row] =
          IntStream.range(0, columns.length)
              .mapToDouble(v -> table.value(at, columns[v], variables.get(v)))
              .toArray();
    }
    warnOfExtrapolation(runs, rows, table);
    Tree.map(stored.summary(), "responses").forEach(this::warnIfUnreliable);
    List<double[]> predictions =
        Parallel.map(
            rows.length,
            Parallel.defaultThreads(),
            console(),
            row -> predict(surrogates.values(), rows[row], table.location(row)));
    output.write(
        tables, console(), out -> write(variables, surrogates.keySet(), rows, predictions, out));
    return ExitCode.DONE;
  }

  private void tellOfOtherColumns(Table table, int[] used) {
    String others =
        IntStream.range(0, table.names().size())
            .filter(column -> IntStream.of(used).noneMatch(each -> each == column))
            .mapToObj(column -> Spelling.quote(table.names().get(column)))
            .collect(Collectors.joining(", "));
    if (!others.isEmpty()) {
      console().info(table.location() + ": only the variables are read, not " + others);
    }
  }

  private static double[] predict(
      Collection<Surrogate> surrogates, double[] point, Location where) {
    try {
      return surrogates.stream()
          .flatMapToDouble(s -> DoubleStream.of(s.mean(point), s.std(point)))
          .toArray();
    } catch (InvalidInputException e) {
      throw e.orAt(where);
    }
  }

  private void warnIfUnreliable(String response, Object estimates) {
    if (Boolean.FALSE.equals(Tree.at(estimates, "surrogate", "reliable"))) {
      console()
          .warning(
              Tree.list(estimates, "surrogate", "notes").stream()
                  .map(String::valueOf)
                  .collect(
                      Collectors.joining(
                          " ", "the surrogate of " + response + " is unreliable. ", "")));
    }
  }

  private void warnOfExtrapolation(Runs runs, double[][] rows, Table table) {
    List<DoubleSummaryStatistics> ranges =
        IntStream.range(0, runs.variables().size())
            .mapToObj(
                v ->
                    IntStream.range(0, runs.size())
                        .filter(run -> runs.status(run) == Runs.Status.OK)
                        .mapToDouble(run -> runs.input(run, v))
                        .summaryStatistics())
            .toList();
    int[] outside =
        IntStream.range(0, rows.length)
            .filter(
                row ->
                    IntStream.range(0, ranges.size())
                        .anyMatch(
                            v ->
                                rows[row][v] < ranges.get(v).getMin()
                                    || rows[row][v] > ranges.get(v).getMax()))
            .toArray();
    if (outside.length > 0) {
      console()
          .warning(
              "the surrogate extrapolates at "
                  + Figures.count(outside.length, "point")
                  + " outside the range of the runs, first at "
                  + table.location(outside[0]));
    }
  }

  private static void write(
      List<Variable> variables,
      Set<String> responses,
      double[][] rows,
      List<double[]> predictions,
      TableWriter table)
      throws IOException {
    variables.forEach(variable -> table.text(variable.name()));
    responses.forEach(response -> table.text(response + "_mean").text(response + "_std"));
    table.endRow();
    for (int row = 0; row < rows.length; row++) {
      for (int v = 0; v < variables.size(); v++) {
        table.value(variables.get(v), rows[row][v]);
      }
      Arrays.stream(predictions.get(row)).forEach(table::number);
      table.endRow();
    }
  }
}
