package org.umaxpro.benchmarks.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.umaxpro.benchmarks.MarkdownTable;
import org.umaxpro.internal.file.DurableFiles;

/** Runs whole commands at a large size and at ten times that, to show what grows too fast. */
public final class Growth {
  private static final String ONE = "variables: {x: {distribution: normal, mean: 5, std: 1}}\n";
  private static final String SQUARE = "model: {type: formula, responses: {y: x^2}}\n";
  private static final String ECHO =
      """
      model:
        type: command
        command: [cat, input.txt]
        templates: [input.txt]
        responses: {y: {regex: 'x = (\\S+)', reduce: max}}
      """;

  private interface Job {
    Cost measure(Path folder, int size) throws IOException, InterruptedException;
  }

  private record Case(String name, int size, Job job) {}

  private static final List<Case> CASES =
      List.of(
          new Case("Formula runs", 100_000, (folder, n) -> run(folder, ONE + SQUARE, n)),
          new Case("Stored runs, resumed", 100_000, Growth::resume),
          new Case("Rows for `analyze`", 100_000, Growth::analyze),
          new Case("External runs", 200, (folder, n) -> echo(folder, n, 1)),
          new Case("Placeholders, 8 runs", 10_000, (folder, lines) -> echo(folder, 8, lines)),
          new Case("Correlated variables, 64 runs", 100, Growth::variables),
          new Case("Responses, 64 runs", 100, Growth::responses));

  private Growth() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    var table =
        new MarkdownTable(
            "Growth, in processor time and peak memory",
            "What=%s",
            "Size=%,d",
            "Cost=%.1f s, %.0f MB",
            "At ten times the size=%.1f s, %.0f MB");
    measure((folder, size) -> Cost.of(folder, "list"), 0); // Builds the command if it must.
    for (Case each : CASES) {
      Cost usual = measure(each.job(), each.size());
      Cost large = measure(each.job(), 10 * each.size());
      table.row(
          each.name(),
          each.size(),
          usual.processorSeconds(),
          usual.peakMegabytes(),
          large.processorSeconds(),
          large.peakMegabytes());
    }
  }

  private static Cost measure(Job job, int size) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("umaxpro-benchmark");
    try {
      return job.measure(folder, size);
    } finally {
      DurableFiles.deleteTree(folder);
    }
  }

  private static Cost run(Path folder, String study, int runs)
      throws IOException, InterruptedException {
    Files.writeString(
        folder.resolve("s.yaml"), study + "sampling: {sampler: lhs, seed: 1, n: " + runs + "}\n");
    return Cost.of(folder, "run", "s.yaml");
  }

  private static Cost resume(Path folder, int runs) throws IOException, InterruptedException {
    run(folder, ONE + SQUARE, runs);
    return run(folder, ONE + SQUARE, runs);
  }

  private static Cost analyze(Path folder, int rows) throws IOException, InterruptedException {
    run(folder, ONE + SQUARE, rows);
    return Cost.of(folder, "analyze", "s.yaml", "s-results/runs.csv", "--out", "table");
  }

  private static Cost echo(Path folder, int runs, int lines)
      throws IOException, InterruptedException {
    Files.writeString(folder.resolve("input.txt"), join(lines, "\n", k -> "x = {{x + " + k + "}}"));
    return run(folder, ONE + ECHO, runs);
  }

  private static Cost variables(Path folder, int count) throws IOException, InterruptedException {
    String study =
        "variables:\n"
            + join(count, "", v -> "  x" + v + ": {distribution: lognormal, mean: 5, std: 1}\n")
            + ("correlations: [{between: ["
                + join(count, ", ", v -> "x" + v)
                + "], pearson: 0.3}]\n")
            + ("model: {type: formula, responses: {y: "
                + join(count, " + ", v -> "x" + v)
                + "}}\n");
    return run(folder, study, 64);
  }

  private static Cost responses(Path folder, int count) throws IOException, InterruptedException {
    String responses = join(count, ", ", r -> "y" + r + ": x + " + r);
    return run(folder, ONE + "model: {type: formula, responses: {" + responses + "}}\n", 64);
  }

  private static String join(int count, String separator, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(separator));
  }
}
