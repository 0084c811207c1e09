package org.umaxpro.compare.internal.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.compare.internal.common.Checks;
import org.umaxpro.compare.internal.common.Purpose;
import org.umaxpro.compare.internal.common.Scatter;
import org.umaxpro.internal.parallel.Parallel;

/**
 * Estimates the true values from independent scrambled nets. All runs together give each value, and
 * the scatter between the nets gives its standard error.
 */
final class Reference {
  static final int NETS = 16;
  private static final int FEWEST_RUNS = 1 << 10;
  private static final int USUAL_RUNS = 1 << 20;
  private static final int MOST_RUNS = 1 << 22;
  private static final int MOST_VALUES = 1 << 23;
  private static final long USUAL_WORK = 1 << 25;

  /** A value with its standard error. */
  record Estimate(double value, double error) {}

  /** Sorted values by response, which is all that is kept of a net's runs. */
  private record Net(List<double[]> sorted, Failures failures) {}

  private final Plan plan;
  private final Sampler sampler;
  private final int netSize;
  private final List<List<Estimate>> estimates = new ArrayList<>();
  private Failures failures = Failures.NONE;

  Reference(Plan plan, OptionalInt wantedRuns, Sampler sampler) {
    this.plan = plan;
    this.sampler = sampler;
    Problem problem = plan.problem;
    int most =
        Math.min(MOST_RUNS, MOST_VALUES / (problem.dimension() + problem.responses().size()));
    long usual = Math.min(Math.min(USUAL_RUNS, most), USUAL_WORK / problem.cost());
    int runs =
        Checks.between(
            "the number of runs for the truth",
            wantedRuns.orElse((int) Math.max(FEWEST_RUNS, usual)),
            FEWEST_RUNS,
            most);
    // A net is balanced only at a power of two.
    netSize = Integer.highestOneBit(runs / NETS);
  }

  void run(Monitor monitor) {
    var done = new AtomicInteger();
    List<Net> nets =
        Parallel.map(
            NETS,
            // Each thread holds a whole net, so many would fill a small heap.
            Math.min(plan.threads, 4),
            monitor,
            k -> {
              Net net = net(k, monitor.withoutProgress());
              monitor.progress("Estimating the truth", done.incrementAndGet(), NETS);
              return net;
            });
    failures = nets.stream().map(Net::failures).reduce(Failures.NONE, Failures::plus);
    if (nets.stream().anyMatch(net -> net.failures().failed() == netSize)) {
      throw new InvalidInputException(
          "the model failed in "
              + failures.failed()
              + " of "
              + failures.runs()
              + " runs, so there is nothing to compare. The first failure: "
              + failures.firstReason());
    }
    for (int r = 0; r < plan.problem.responses().size(); r++) {
      monitor.checkCancelled();
      int response = r;
      estimates.add(estimate(nets.stream().map(net -> net.sorted().get(response)).toList()));
    }
  }

  private Net net(int index, Monitor monitor) {
    Problem problem = plan.problem;
    SampleRequest request =
        SampleRequest.of(netSize, problem.dimension())
            .withSeed(Purpose.TRUTH.of(plan.seed, index).nextLong());
    Sample sample = Sample.of(problem, sampler.sample(request, monitor), monitor);
    return new Net(
        IntStream.range(0, problem.responses().size()).mapToObj(sample::sortedValues).toList(),
        sample.failures());
  }

  private List<Estimate> estimate(List<double[]> nets) {
    double[] pooled = new double[nets.stream().mapToInt(net -> net.length).sum()];
    int filled = 0;
    for (double[] net : nets) {
      System.arraycopy(net, 0, pooled, filled, net.length);
      filled += net.length;
    }
    Arrays.sort(pooled);
    return plan.statistics.stream()
        .map(
            statistic ->
                new Estimate(
                    statistic.of(pooled),
                    Scatter.of(nets.stream().mapToDouble(statistic::of).toArray()).standardError()))
        .toList();
  }

  Estimate estimate(int response, int statistic) {
    return estimates.get(response).get(statistic);
  }

  /** Returns whether each net reaches far enough into the tail for the error to be trusted. */
  boolean supports(Statistic statistic) {
    return statistic.runsInTail(netSize) >= 3;
  }

  Failures failures() {
    return failures;
  }
}
