package org.umaxpro.it.solvers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.table.Table;
import org.umaxpro.api.table.Tables;
import org.umaxpro.internal.json.Json;
import org.umaxpro.internal.service.Services;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.it.Command;

/** Writes study files, and reads back what their runs gave. */
final class StudyFiles {
  private StudyFiles() {}

  /** Writes study.yaml for a hypercube in x, uniform from 0 to 1; {@code rest} holds the model. */
  static Path write(Path folder, int runs, String rest) throws IOException {
    return Files.writeString(
        folder.resolve("study.yaml"),
        "variables: {x: {distribution: uniform, min: 0, max: 1}}\n"
            + "sampling: {sampler: lhs, seed: 1, placement: midpoint, n: "
            + runs
            + "}\n"
            + rest);
  }

  /** Runs study.yaml into the folder "out". */
  static Command.Result run(Command umaxpro, Object... options) {
    return umaxpro.run(arguments(options));
  }

  static Object[] arguments(Object... options) {
    return Stream.concat(Stream.of("run", "study.yaml", "--out", "out"), Stream.of(options))
        .toArray();
  }

  /** Returns a column of runs.csv, with NaN for a run that has no value. */
  static double[] column(Path results, String name) throws IOException {
    Table table = Services.required(Tables.class).read(results.resolve("runs.csv"), Monitor.NONE);
    int column = table.require(List.of(name))[0];
    return IntStream.range(0, table.rowCount())
        .mapToDouble(row -> table.numberOrNaN(row, column))
        .toArray();
  }

  /** Returns why runs failed, in the runs' order. */
  static List<String> reasons(Path results) throws Exception {
    Object summary = Json.parse(Files.readString(results.resolve("summary.json")));
    return Tree.list(summary, "failed_runs").stream().map(run -> Tree.text(run, "reason")).toList();
  }

  static List<String> lines(Path file) throws IOException {
    return Files.exists(file) ? Files.readAllLines(file) : List.of();
  }

  static boolean isRunning(String pid) {
    // A zombie that nobody has reaped has no program.
    return Files.exists(Path.of("/proc", pid, "exe"));
  }
}
