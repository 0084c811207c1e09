package org.umaxpro.sampler.maxpro.internal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.Kernel;
import org.umaxpro.api.sampling.SampleOption;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.sampling.SamplerInfo;
import org.umaxpro.internal.parallel.Parallel;
import org.umaxpro.sampler.maxpro.kernel.SwapKernel;

/** What the annealed samplers share: limits, defaults, and spreading designs over threads. */
abstract class AnnealedSampler implements Sampler {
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
      Route.of(id(), criterion, request); // Refuses a size past the limits before any work.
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
              drawOne(
                  replicates.apply(r),
                  kernels,
                  Math.max(1, threads / count),
                  inner,
                  pace.design(1.0 / roundsLeft));
          if (count > 1) {
            monitor.progress("Sampling", finished.incrementAndGet(), count);
          }
          return design;
        });
  }

  /** Takes a request whose effort is set. */
  private Design drawOne(
      SampleRequest request,
      Supplier<SwapKernel> kernels,
      int threads,
      Monitor monitor,
      Pace pace) {
    Route route = Route.of(id(), criterion, request);
    Effort effort = request.effort().orElseThrow();
    boolean turns =
        criterion.isPeriodic() && request.options().contains(SampleOption.OPTIMISED_PLACEMENT);
    Optional<Turn> turn = turns ? Optional.of(new Turn(request)) : Optional.empty();
    var problem = new Problem(criterion, turn.map(Turn::turned).orElse(request));
    Supplier<Drawn> annealed =
        () -> {
          Route.checkAnnealing(id(), request, " when no lattice has good projections");
          return new AnnealingJob(problem, effort, kernels).run(threads, monitor, pace);
        };
    Drawn drawn =
        switch (route) {
          case SUBSET -> new SubsetJob(problem, request).run(monitor, pace);
          case LATTICE -> new LatticeJob(problem, effort).run(monitor, pace).orElseGet(annealed);
          case ANNEALING -> annealed.get();
        };
    return Design.of(turn.map(each -> each.back(drawn.rows())).orElse(drawn.rows()), info, request)
        .withOptimisation(drawn.achieved().withTimedOut(pace.wasCutShort()));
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
}
