package org.umaxpro.benchmarks.sampling;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.benchmarks.MarkdownTable;
import org.umaxpro.benchmarks.runs.Cost;

/** The scoreboard beyond midpoint hypercubes: refined, very large and restricted designs. */
final class Frontier {
  private static final int SEEDS = 9;
  private static final int RANDOM_CHOICES = 100;

  /** A size, and the psi that each sampler must reach there. */
  private record Refined(int n, int d, double maxpro, double umaxpro) {}

  private static final List<Refined> REFINED =
      List.of(
          new Refined(25, 2, 30.30, 41.35),
          new Refined(32, 3, 26.45, 37.15),
          new Refined(64, 5, 28.35, 41.10),
          new Refined(128, 5, 40.60, 54.70),
          new Refined(100, 10, 24.45, 37.25),
          new Refined(256, 8, 38.70, 51.25));

  private Frontier() {}

  static void refined() {
    var table =
        new MarkdownTable(
            "Optimised placement: medians over seeds 1 to 9, one thread",
            "n×d=%s",
            "Sampler=%s",
            "psi=%.3f",
            "Target=%.2f",
            "Time=%.3f s",
            "Over midpoint=%.2f×",
            "Met=%s");
    Trial.median(
        Contender.MAXPRO, SEEDS, SampleRequest.of(64, 5).withPlacement(Placement.OPTIMISED));
    // The JIT specialises loops by their length, so the smallest size is warmed up too.
    for (Contender contender : Contender.values()) {
      Trial.median(contender, SEEDS, SampleRequest.of(25, 2).withPlacement(Placement.OPTIMISED));
    }
    for (Refined row : REFINED) {
      for (Contender contender : Contender.values()) {
        SampleRequest request = SampleRequest.of(row.n(), row.d()).withThreads(1);
        Trial midpoint = Trial.median(contender, SEEDS, request);
        Trial refined = Trial.median(contender, SEEDS, request.withPlacement(Placement.OPTIMISED));
        double target = contender == Contender.MAXPRO ? row.maxpro() : row.umaxpro();
        double ratio = refined.seconds() / midpoint.seconds();
        String met = refined.psi() > target ? "no: psi" : ratio > 2 ? "no: time" : "yes";
        table.row(
            row.n() + "×" + row.d(),
            contender,
            refined.psi(),
            target,
            refined.seconds(),
            ratio,
            met);
      }
    }
  }

  static void restricted() {
    var table =
        new MarkdownTable(
            "Restricted designs: seed 1",
            "Job=%s",
            "Sampler=%s",
            "psi=%.2f",
            "Best of 100 random choices=%.2f",
            "Time=%.2f s");
    for (Contender contender : Contender.values()) {
      List<double[]> rows = randomPoints(100_000, 10, point -> true);
      SampleRequest chosen =
          SampleRequest.of(100, 10).withCandidates(Design.of(rows.toArray(double[][]::new)));
      race(table, "100 of 100,000×10", contender, chosen, rows);
      SampleRequest inside = SampleRequest.of(30, 3).withRegion(Frontier::inTriangle);
      race(
          table,
          "30×3 where x1 + x2 < 1",
          contender,
          inside,
          randomPoints(10_000, 3, Frontier::inTriangle));
    }
  }

  private static boolean inTriangle(double[] x) {
    return x[0] + x[1] < 1;
  }

  private static void race(
      MarkdownTable table,
      String job,
      Contender contender,
      SampleRequest request,
      List<double[]> rows) {
    Trial ours = Trial.median(contender, 1, request);
    var random = new Random(1);
    double best = Double.POSITIVE_INFINITY;
    for (int k = 0; k < RANDOM_CHOICES; k++) {
      double[][] choice =
          random
              .ints(0, rows.size())
              .distinct()
              .limit(request.size())
              .mapToObj(rows::get)
              .toArray(double[][]::new);
      best = Math.min(best, contender.psi(choice));
    }
    table.row(job, contender, ours.psi(), best, ours.seconds());
  }

  private static List<double[]> randomPoints(int n, int d, Predicate<double[]> region) {
    var random = new Random(1);
    return Stream.generate(() -> random.doubles(d).toArray()).filter(region).limit(n).toList();
  }

  /** Times whole commands, with the JVM's start and the files. */
  static void commands() throws IOException, InterruptedException {
    Path folder =
        Files.createDirectories(
            Path.of(System.getProperty("umaxpro.root", "."), "target", "commands"));
    Cost.of(
        folder, "sample --sampler srs -n 100000 -d 10 --seed 1 -o candidates.csv".split(" ", -1));
    var table =
        new MarkdownTable(
            "Whole commands, from a cold start",
            "umaxpro sample=`%s`",
            "Starts=%d",
            "Median time=%.2f s",
            "Peak memory=%.0f MB");
    command(table, folder, "-n 32 -d 3", 11);
    command(table, folder, "-n 128 -d 5", 11);
    command(table, folder, "-n 100 --candidates candidates.csv", 1);
    command(table, folder, "-n 10000 -d 10", 1);
    command(table, folder, "-n 100000 -d 10", 1);
    command(table, folder, "-n 1000000 -d 10", 1);
    Files.delete(folder.resolve("design.csv"));
  }

  private static void command(MarkdownTable table, Path folder, String options, int starts)
      throws IOException, InterruptedException {
    List<Cost> costs = new ArrayList<>();
    for (int k = 0; k < starts; k++) {
      Files.deleteIfExists(folder.resolve("design.csv"));
      costs.add(Cost.of(folder, ("sample --seed 1 -o design.csv " + options).split(" ", -1)));
    }
    table.row(
        options,
        starts,
        Trial.median(costs.stream().mapToDouble(Cost::seconds)),
        Trial.median(costs.stream().mapToDouble(Cost::peakMegabytes)));
  }
}
