package org.umaxpro.benchmarks.sampling;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.benchmarks.MarkdownTable;

/** Large designs, many small ones, threads, time limits and cancellation. */
public final class Scale {
  private static final int[][] LARGE = {{10_000, 10}, {1000, 100}, {50, 300}, {20, 1000}};

  private static final int ROUNDS = 3;

  private Scale() {}

  public static void main(String[] args) {
    Scoreboard.warmUp();
    largeDesigns();
    threads();
    stopping();
  }

  private static void largeDesigns() {
    var table =
        new MarkdownTable(
            "Large designs: standard effort, seed 1, one thread",
            "n×d=%s",
            "Sampler=%s",
            "psi=%.2f",
            "Time=%.1f s",
            "Locally optimal=%s");
    for (int[] size : LARGE) {
      for (Contender contender : Contender.values()) {
        long start = System.nanoTime();
        Design design = contender.sampler().sample(request(size[0], size[1]).withThreads(1));
        double seconds = Trial.secondsSince(start);
        table.row(
            size[0] + "×" + size[1],
            contender,
            contender.psi(design.toArray()),
            seconds,
            design.optimisation().orElseThrow().isLocallyOptimal() ? "verified" : "not verified");
      }
    }
  }

  private static void threads() {
    var table =
        new MarkdownTable(
            "Threads: medians of " + ROUNDS + " rounds",
            "Job=%s",
            "Sampler=%s",
            "Median psi=%.2f",
            "1 thread=%.1f s",
            "2 threads=%.1f s",
            "Speed-up=%.2f×");
    for (Contender contender : Contender.values()) {
      threads(
          table,
          "10,000 of 32×3, quick",
          contender,
          request(32, 3).withEffort(Effort.QUICK),
          10_000);
      threads(table, "16 of 128×5, standard", contender, request(128, 5), 16);
      threads(
          table, "one 128×5, thorough", contender, request(128, 5).withEffort(Effort.THOROUGH), 1);
    }
  }

  private static void threads(
      MarkdownTable table, String job, Contender contender, SampleRequest request, int count) {
    double[][] times = new double[2][ROUNDS];
    List<Design> designs = List.of();
    // Taking turns lets a slow spell of the machine hit both sides.
    for (int round = 0; round < ROUNDS; round++) {
      for (int threads = 1; threads <= 2; threads++) {
        long start = System.nanoTime();
        designs =
            contender.sampler().sampleReplicates(request.withThreads(threads), count, Monitor.NONE);
        times[threads - 1][round] = Trial.secondsSince(start);
      }
    }
    double[] seconds =
        Arrays.stream(times).mapToDouble(each -> Trial.median(Arrays.stream(each))).toArray();
    double psi = Trial.median(designs.stream().mapToDouble(d -> contender.psi(d.toArray())));
    table.row(job, contender, psi, seconds[0], seconds[1], seconds[0] / seconds[1]);
  }

  private static void stopping() {
    var table =
        new MarkdownTable(
            "Stopping uMaxPro at thorough effort",
            "n×d=%s",
            "With a limit of 1 s=%.3f s",
            "Slowest of 8 cancellations=%.0f ms");
    Sampler sampler = Contender.UMAXPRO.sampler();
    for (int[] size : new int[][] {{128, 5}, {1000, 100}, {1000, 1000}, {20_000, 50}}) {
      SampleRequest request = request(size[0], size[1]).withEffort(Effort.THOROUGH);
      long start = System.nanoTime();
      sampler.sample(request.withTimeLimit(Duration.ofSeconds(1)));
      double limited = Trial.secondsSince(start);
      double slowest =
          IntStream.range(0, 8)
              .mapToDouble(k -> secondsToCancel(sampler, request, 0.005 * (1 << k)))
              .max()
              .orElseThrow();
      table.row(size[0] + "×" + size[1], limited, 1000 * slowest);
    }
  }

  private static double secondsToCancel(Sampler sampler, SampleRequest request, double after) {
    long start = System.nanoTime();
    try {
      sampler.sample(
          request,
          new Monitor() {
            @Override
            public boolean isCancelled() {
              return Trial.secondsSince(start) > after;
            }
          });
    } catch (CancellationException expected) {
      return Trial.secondsSince(start) - after;
    }
    throw new IllegalStateException("the sampler finished before it was cancelled");
  }

  private static SampleRequest request(int n, int d) {
    return SampleRequest.of(n, d).withSeed(1);
  }
}
