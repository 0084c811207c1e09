package org.umaxpro.api.sampling;

import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ConsumerType;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Provider;

/**
 * Places points in the unit hypercube. Implementations are thread-safe and keep no state between
 * calls; without a time limit, equal requests give equal designs on every machine.
 *
 * <p>In OSGi, choose one by the service properties that {@link SamplerProperties} declares, such as
 * {@code (sampler.id=umaxpro)}; with no filter, uMaxPro ranks first. On a class path, use {@link
 * ServiceLoader} and {@link Provider#select}.
 *
 * @since 1.0
 */
@ConsumerType
public interface Sampler extends Provider {
  /**
   * Describes this sampler, by default from the {@link SamplerProperties} on its class.
   *
   * @return the description
   */
  default SamplerInfo info() {
    return SamplerInfo.declaredBy(getClass());
  }

  /**
   * Draws one design. An implementation starts with {@link SamplerInfo#check} and ends with {@link
   * Design#of(double[][], SamplerInfo, SampleRequest)}.
   *
   * @param request what to draw
   * @param monitor receives progress, and may cancel
   * @return the design
   * @throws InvalidInputException for an option that it cannot honour, or a size past its limits
   * @throws CancellationException if the monitor cancels or the thread is interrupted
   */
  Design sample(SampleRequest request, Monitor monitor);

  /**
   * Draws one design with no monitor.
   *
   * @param request what to draw
   * @return the design
   */
  default Design sample(SampleRequest request) {
    return sample(request, Monitor.NONE);
  }

  /**
   * Draws independent designs: number {@code r} answers {@code request.replicate(r)}. A time limit
   * covers all of them together. Samplers may override this to work in parallel.
   *
   * @param request what to draw
   * @param count the number of designs
   * @param monitor receives progress, and may cancel
   * @return the designs, in order
   */
  default List<Design> sampleReplicates(SampleRequest request, int count, Monitor monitor) {
    return Replicates.draw(this, request, count, (r, each) -> each, monitor);
  }

  /**
   * Grows independent designs to the request's size: number {@code r} answers {@code
   * request.replicate(r).withExisting(existing.get(r))}. A time limit covers all of them together.
   *
   * @param request what to draw
   * @param existing the designs to grow
   * @param monitor receives progress, and may cancel
   * @return the grown designs, in order
   */
  default List<Design> extendReplicates(
      SampleRequest request, List<Design> existing, Monitor monitor) {
    return Replicates.draw(
        this, request, existing.size(), (r, each) -> each.withExisting(existing.get(r)), monitor);
  }

  @Override
  default String id() {
    return info().id();
  }

  @Override
  default String description() {
    return info().name();
  }
}
