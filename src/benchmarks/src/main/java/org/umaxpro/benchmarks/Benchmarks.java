package org.umaxpro.benchmarks;

import java.util.Arrays;
import java.util.List;
import org.umaxpro.benchmarks.data.DataBenchmark;
import org.umaxpro.benchmarks.estimates.Estimates;
import org.umaxpro.benchmarks.paper.PaperStudies;
import org.umaxpro.benchmarks.paper.SamplerChoice;
import org.umaxpro.benchmarks.reliability.ReliabilityBenchmark;
import org.umaxpro.benchmarks.runs.Growth;
import org.umaxpro.benchmarks.runs.RunCosts;
import org.umaxpro.benchmarks.sampling.KernelBenchmark;
import org.umaxpro.benchmarks.sampling.Scale;
import org.umaxpro.benchmarks.sampling.Scoreboard;
import org.umaxpro.benchmarks.uniformity.Calibration;

/** The entry point of {@code src/benchmarks/run}. A benchmark is a main method and a line here. */
public final class Benchmarks {
  private static final List<Entry> ALL =
      List.of(
          new Entry(
              "scoreboard",
              "design quality and time, against targets and a baseline",
              Scoreboard::main),
          new Entry(
              "paper", "the paper's numerical studies: figures and claims", PaperStudies::main),
          new Entry("choice", "every sampler on a few kinds of problem", SamplerChoice::main),
          new Entry("calibration", "how often the test of uniformity rejects", Calibration::main),
          new Entry("estimates", "errors, coverage and cost of the estimates", Estimates::main),
          new Entry(
              "reliability",
              "the reliability methods on problems with known answers",
              ReliabilityBenchmark::main),
          new Entry("kernels", "the annealer's kernels, by JMH", KernelBenchmark::main),
          new Entry("runs", "the cost of a formula run and of an external run", RunCosts::main),
          new Entry("growth", "whole commands at ten times a large size", Growth::main),
          new Entry("data", "design files, measures and the report", DataBenchmark::main),
          new Entry("scale", "large designs, threads, time limits and cancellation", Scale::main));

  private interface Main {
    void run(String[] args) throws Exception;
  }

  private record Entry(String name, String description, Main main) {}

  private Benchmarks() {}

  public static void main(String[] args) throws Exception {
    for (Entry entry : ALL) {
      if (args.length > 0 && entry.name().equals(args[0])) {
        System.out.println(Machine.describe() + "\n");
        entry.main().run(Arrays.copyOfRange(args, 1, args.length));
        return;
      }
    }
    System.out.println("Usage: src/benchmarks/run NAME [ARGUMENTS]\n");
    ALL.forEach(entry -> System.out.printf("  %-12s %s%n", entry.name(), entry.description()));
    System.exit(args.length == 0 || args[0].equals("--help") ? 0 : 2);
  }
}
