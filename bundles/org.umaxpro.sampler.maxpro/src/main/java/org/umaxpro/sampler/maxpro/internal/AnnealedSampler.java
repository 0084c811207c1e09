package org.umaxpro.sampler.maxpro.internal;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Kernel;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.sampling.SamplerInfo;
import org.umaxpro.internal.parallel.Parallel;
import org.umaxpro.sampler.maxpro.kernel.SwapKernel;

/** What the annealed samplers share: limits, defaults, and spreading designs over threads. */
abstract class AnnealedSampler implements Sampler {
  static final int MAX_SIZE = 20_000;
  static final int MAX_DIMENSION = 1000;
  static final int MAX_COORDINATES = 1_000_000;

  /** What a search holds for each coordinate, besides its rows of terms. */
  private static final int BYTES_PER_COORDINATE = 64;

  private final SamplerInfo info = SamplerInfo.declaredBy(getClass());
  private final Criterion criterion;
  private final Environment environment;

  AnnealedSampler(Criterion criterion, Environment environment) {
    this.criterion = criterion;
    this.environment = environment;
  }

  @Override
  public final SamplerInfo info() {
    return info;
  }

  @Override
  public final Design sample(SampleRequest request, Monitor monitor) {
    return sampleReplicates(request, 1, monitor).get(0);
  }

  @Override
  public final List<Design> sampleReplicates(SampleRequest request, int count, Monitor monitor) {
    return draw(request, count, (r, replicate) -> replicate, monitor);
  }

  @Override
  public final List<Design> extendReplicates(
      SampleRequest request, List<Design> existing, Monitor monitor) {
    return draw(request, existing.size(), (r, each) -> each.withExisting(existing.get(r)), monitor);
  }

  private List<Design> draw(
      SampleRequest request,
      int count,
      BiFunction<Integer, SampleRequest, SampleRequest> adjust,
      Monitor monitor) {
    try {
      Pace pace = Pace.of(monitor, request.timeLimit());
      info.check(request);
      checkSize(request);
      request.checkReplicates(count);
      SampleRequest complete = environment.withDefaults(request);
      return drawInParallel(
          complete, count, r -> adjust.apply(r, complete.replicate(r)), monitor, pace);
    } catch (NoClassDefFoundError e) {
      // A refresh closes the bundle's class loader under a call that is still running.
      throw new IllegalStateException(
          "the sampler '" + info.id() + "' was stopped: its bundle was updated or removed", e);
    }
  }

  private List<Design> drawInParallel(
      SampleRequest request,
      int count,
      IntFunction<SampleRequest> replicates,
      Monitor monitor,
      Pace pace) {
    int threads = Math.min(environment.threads(request), threadsThatFit(request));
    Supplier<SwapKernel> kernels =
        environment.kernels(
            criterion.isProduct() ? request.kernel() : Kernel.SCALAR, request.size());
    Monitor inner = count == 1 ? monitor : monitor.withoutProgress();
    var finished = new AtomicInteger();
    return Parallel.map(
        count,
        threads,
        monitor,
        r -> {
          int roundsLeft = (count - r + threads - 1) / threads;
          Design design =
              new DesignJob(info, criterion, replicates.apply(r), kernels)
                  .run(Math.max(1, threads / count), inner, pace.design(1.0 / roundsLeft));
          if (count > 1) {
            monitor.progress("Sampling", finished.incrementAndGet(), count);
          }
          return design;
        });
  }

  /** Many cores and a small heap should cost time, not an OutOfMemoryError. */
  private static int threadsThatFit(SampleRequest request) {
    long n = request.size();
    long bytes =
        Float.BYTES * Math.min(n * n, Energy.MAX_STORED_VALUES)
            + BYTES_PER_COORDINATE * n * request.dimension();
    return (int)
        Math.max(1, Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 2 / bytes));
  }

  private void checkSize(SampleRequest request) {
    checkLimit("n", request.size(), MAX_SIZE);
    checkLimit("d", request.dimension(), MAX_DIMENSION);
    checkLimit("n times d", request.size() * request.dimension(), MAX_COORDINATES);
  }

  private void checkLimit(String name, int value, int limit) {
    if (value > limit) {
      throw new InvalidInputException(
          name
              + " is "
              + value
              + ", but the sampler '"
              + id()
              + "' is limited to "
              + limit
              + "; ask for a smaller design, or choose a sampler that does not optimise, such as"
              + " lhs");
    }
  }
}
