package org.umaxpro.benchmarks.reliability;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.umaxpro.api.Setting;
import org.umaxpro.benchmarks.MarkdownTable;
import org.umaxpro.benchmarks.runs.Cost;
import org.umaxpro.internal.json.Json;

/** Whole {@code umaxpro run} commands on the problems as formulas: time, memory and disk. */
final class Commands {
  private Commands() {}

  static void print(List<Reference> problems) throws Exception {
    // The first command builds the product and its class archive.
    run(problems.get(0), "auto");
    var table =
        new MarkdownTable(
            "Whole commands",
            "Problem=%s",
            "Method=%s",
            "Over the truth=%.3f",
            "Time=%.1f s",
            "Memory=%.0f MB",
            "Disk=%.1f MB");
    for (Reference problem : problems) {
      table.row(run(problem, "auto"));
      if (problem.name().equals("four-branch")) {
        table.row(run(problem, "adaptive"));
      }
    }
  }

  private static Object[] run(Reference problem, String method) throws Exception {
    Path folder = Files.createTempDirectory("umaxpro-reliability");
    try {
      Files.writeString(folder.resolve("study.yaml"), problem.study(Map.of("method", method)));
      Cost cost = Cost.of(folder, "run", "study.yaml", "--out", "out");
      Setting summary =
          Setting.of(Json.parse(Files.readString(folder.resolve("out/summary.json"))));
      double value = summary.get("failure").get("fails").get("answer").get("value").asNumber();
      long bytes =
          contents(folder.resolve("out")).stream().mapToLong(path -> path.toFile().length()).sum();
      return new Object[] {
        problem.name(),
        method,
        value / problem.probability(),
        cost.seconds(),
        cost.peakMegabytes(),
        bytes / 1e6
      };
    } finally {
      for (Path path : contents(folder)) {
        Files.delete(path);
      }
    }
  }

  /** Returns each file and folder before the folder that holds it. */
  private static List<Path> contents(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.sorted(Comparator.reverseOrder()).toList();
    }
  }
}
