package org.umaxpro.benchmarks.sampling;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.umaxpro.benchmarks.MarkdownTable;
import org.umaxpro.internal.service.Services;
import org.umaxpro.sampler.maxpro.kernel.KernelSource;
import org.umaxpro.sampler.maxpro.kernel.PlainKernel;
import org.umaxpro.sampler.maxpro.kernel.SwapKernel;

/** The time that each kernel needs to price one swap, over a whole table of terms. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class KernelBenchmark {
  @Param({"32", "128", "256", "1024"})
  public int size;

  private SwapKernel plainKernel;
  private SwapKernel vectorKernel;
  private float[] column;
  private float[][] terms;
  private int move;

  public static void main(String[] args) throws RunnerException {
    var options =
        new OptionsBuilder()
            .include(KernelBenchmark.class.getName())
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true)
            .build();
    Map<Integer, double[]> nanos = new TreeMap<>();
    for (RunResult result : new Runner(options).run()) {
      int n = Integer.parseInt(result.getParams().getParam("size"));
      int kernel = result.getParams().getBenchmark().endsWith("vector") ? 0 : 1;
      nanos.computeIfAbsent(n, key -> new double[2])[kernel] = result.getPrimaryResult().getScore();
    }
    var table =
        new MarkdownTable(
            "Pricing one swap (JMH)", "n=%d", "Vector=%.0f ns", "Plain=%.0f ns", "Ratio=%.1f×");
    nanos.forEach((n, time) -> table.row(n, time[0], time[1], time[1] / time[0]));
  }

  @Setup
  public void setUp() {
    plainKernel = new PlainKernel(size);
    vectorKernel = Services.required(KernelSource.class).newKernel().orElseThrow();
    var random = new SplittableRandom(1);
    column = new float[size];
    terms = new float[size][size];
    for (int i = 0; i < size; i++) {
      column[i] = i + 0.5f;
      for (int j = 0; j < i; j++) {
        terms[i][j] = terms[j][i] = random.nextFloat();
      }
    }
  }

  @Benchmark
  public float vector() {
    return priceNext(vectorKernel);
  }

  @Benchmark
  public float plain() {
    return priceNext(plainKernel);
  }

  /** Sizes are powers of two, and an odd step never comes back to a. */
  private float priceNext(SwapKernel kernel) {
    move++;
    int a = (move >>> 3) & (size - 1);
    int b = (a + ((move * 0x9e3779b9) >>> 16 | 1)) & (size - 1);
    return kernel.change(column, size / 2f, a, b, terms[a], terms[b]);
  }
}
