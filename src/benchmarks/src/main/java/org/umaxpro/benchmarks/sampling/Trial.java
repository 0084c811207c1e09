package org.umaxpro.benchmarks.sampling;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;

/** The quality of a design and the wall-clock time that it took. */
record Trial(double psi, double seconds) {
  static Trial of(Contender contender, Supplier<double[][]> draw) {
    long start = System.nanoTime();
    double[][] points = draw.get();
    double seconds = secondsSince(start);
    return new Trial(contender.psi(points), seconds);
  }

  /** Returns the median quality and the median time over seeds 1 to an odd number. */
  static Trial median(Contender contender, int seeds, IntFunction<double[][]> draw) {
    List<Trial> trials =
        IntStream.rangeClosed(1, seeds)
            .mapToObj(seed -> of(contender, () -> draw.apply(seed)))
            .toList();
    return new Trial(
        median(trials.stream().mapToDouble(Trial::psi)),
        median(trials.stream().mapToDouble(Trial::seconds)));
  }

  static Trial median(Contender contender, int seeds, SampleRequest request) {
    Sampler sampler = contender.sampler();
    return median(contender, seeds, seed -> sampler.sample(request.withSeed(seed)).toArray());
  }

  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[sorted.length / 2];
  }

  static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }
}
