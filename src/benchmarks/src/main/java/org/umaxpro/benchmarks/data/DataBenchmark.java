package org.umaxpro.benchmarks.data;

import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.design.DesignFiles;
import org.umaxpro.api.design.DesignFormat;
import org.umaxpro.api.design.DesignMeasures;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.study.ReportWriter;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.api.study.Studies;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.benchmarks.MarkdownTable;
import org.umaxpro.internal.file.DurableFiles;
import org.umaxpro.internal.service.Services;

/** Times design files, measures and the report at sizes ten times apart. */
public final class DataBenchmark {
  private static final String STUDY =
      """
      variables:
        a: {distribution: normal, mean: 0, std: 1}
        b: {distribution: normal, mean: 0, std: 1}
        c: {distribution: normal, mean: 0, std: 1}
      sampling: {sampler: srs, n: %s, seed: 1}
      model: {type: formula, responses: {g: a + b*c}}
      """;

  private DataBenchmark() {}

  /** Runs the parts named, of files, measures and report, or else all three. */
  public static void main(String[] args) throws Exception {
    Predicate<String> wanted = part -> args.length == 0 || List.of(args).contains(part);
    Path folder = Files.createTempDirectory("umaxpro-benchmark");
    try {
      if (wanted.test("files")) {
        files(folder.resolve("design"));
      }
      if (wanted.test("measures")) {
        measures();
      }
      if (wanted.test("report")) {
        report(folder);
      }
    } finally {
      DurableFiles.deleteTree(folder);
    }
  }

  private static void files(Path file) throws Exception {
    DesignFiles files = Services.required(DesignFiles.class);
    var table =
        new MarkdownTable(
            "Design files", "Format=%s", "n×d=%d×5", "Size=%.0f MB", "Write=%.2f s", "Read=%.2f s");
    for (DesignFormat format : List.of(DesignFormat.CSV, DesignFormat.NPY)) {
      for (int n : new int[] {100_000, 1_000_000}) {
        List<Design> designs = List.of(random(n, 5));
        long start = System.nanoTime();
        try (OutputStream out = Files.newOutputStream(file)) {
          files.write(designs, format, out);
        }
        double written = secondsSince(start);
        double read = seconds(() -> files.read(file, Monitor.NONE));
        table.row(format, n, Files.size(file) / 1e6, written, read);
      }
    }
  }

  private static void measures() throws Exception {
    DesignMeasures measures = Services.required(DesignMeasures.class);
    var table = new MarkdownTable("Measures", "n×d=%s", "Criteria=%.2f s", "Projections=%.2f s");
    for (int[] shape : new int[][] {{128, 5}, {100, 10}, {50, 300}, {1000, 10}, {10_000, 10}}) {
      Design design = random(shape[0], shape[1]);
      table.row(
          shape[0] + "×" + shape[1],
          seconds(() -> measures.criteria(design, Monitor.NONE)),
          seconds(() -> measures.projections(design, Monitor.NONE)));
    }
  }

  private static void report(Path folder) throws Exception {
    ReportWriter writer = Services.required(ReportWriter.class);
    var table = new MarkdownTable("Report", "Runs=%d", "Size=%.2f MB", "Time to write=%.2f s");
    for (int n : new int[] {100, 100_000, 1_000_000}) {
      Path study = Files.writeString(folder.resolve("study.yaml"), STUDY.formatted(n));
      Path out = folder.resolve("results-" + n);
      StudyResult result =
          Services.required(Studies.class)
              .read(study)
              .run(out, RunOptions.defaults(), Monitor.NONE);
      long start = System.nanoTime();
      writer.write(result, Writer.nullWriter());
      table.row(n, Files.size(out.resolve("report.html")) / 1e6, secondsSince(start));
    }
  }

  private static Design random(int n, int d) {
    var random = new Random(1);
    return Design.of(
        Stream.generate(() -> random.doubles(d).toArray()).limit(n).toArray(double[][]::new));
  }

  private static double seconds(Callable<?> work) throws Exception {
    long start = System.nanoTime();
    work.call();
    return secondsSince(start);
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
