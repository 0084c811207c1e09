package org.umaxpro.benchmarks.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.umaxpro.benchmarks.MarkdownTable;
import org.umaxpro.internal.file.DurableFiles;

/** Times whole studies through the built command, start-up, journal and report included. */
public final class RunCosts {
  private static final int FEW = 20;
  private static final int MANY = 520;
  private static final String EXTERNAL =
      """
      variables: {x: {distribution: uniform, min: 0, max: 1}}
      sampling: {sampler: lhs, n: 20, seed: 1}
      model:
        type: command
        command: [cat, input.txt]
        templates: [input.txt]
        responses: {y: {regex: 'x = (\\S+)'}}
      """;

  private RunCosts() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("umaxpro-benchmark");
    try {
      measure(folder);
    } finally {
      DurableFiles.deleteTree(folder);
    }
  }

  private static void measure(Path folder) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("input.txt"), "x = {{x}}\n");
    Path external = Files.writeString(folder.resolve("external.yaml"), EXTERNAL);
    run(external, FEW); // Builds the command if it must.
    var table =
        new MarkdownTable("Runs", "Study=%s", "Time=%.3g %s", "Peak memory=%.0f MB", "Target=%s");
    Cost few = run(external, FEW);
    Cost many = run(external, MANY);
    double each = (many.seconds() - few.seconds()) / (MANY - FEW);
    table.row("one more run of `cat`", 1000 * each, "ms", many.peakMegabytes(), "20 ms");

    String column = Files.readString(Cost.ROOT.resolve("examples/short-column.yaml"));
    Path formula =
        Files.writeString(
            folder.resolve("formula.yaml"),
            column
                .replaceAll("(?m)^sampling:.*", "sampling: {sampler: lhs, n: 2, seed: 1}")
                .replaceAll("(?m)^ *surrogate:.*", ""));
    Cost million = run(formula, 1_000_000);
    table.row(
        "10^6 runs of the short column",
        million.seconds(),
        "s",
        million.peakMegabytes(),
        "10 s, 1 GB");
    Cost concrete = solveConcrete(folder);
    table.row(
        "one more run of the concrete beam",
        concrete.seconds(),
        "s",
        concrete.peakMegabytes(),
        "3 s");
  }

  private static Cost solveConcrete(Path folder) throws IOException, InterruptedException {
    Path example = Cost.ROOT.resolve("examples/concrete-beam");
    for (String name : List.of("beam.inp", "mesh.inp")) {
      Files.copy(example.resolve(name), folder.resolve(name));
    }
    String text = Files.readString(example.resolve("study.yaml")).replace("surrogate: true", "");
    Path study = Files.writeString(folder.resolve("concrete.yaml"), text);
    Cost two = run(study, 2);
    Cost six = run(study, 6);
    return new Cost(
        (six.seconds() - two.seconds()) / 4,
        (six.processorSeconds() - two.processorSeconds()) / 4,
        six.peakMegabytes());
  }

  private static Cost run(Path study, int runs) throws IOException, InterruptedException {
    Path out = study.resolveSibling("out");
    DurableFiles.deleteTree(out);
    return Cost.of(
        out.resolveSibling(""),
        "run",
        study.toString(),
        "-n",
        Integer.toString(runs),
        "--out",
        out.toString());
  }
}
