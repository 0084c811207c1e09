package org.umaxpro.api.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.umaxpro.api.Monitor;

/** Draws replicates one after the other, for samplers that do not do it in parallel. */
final class Replicates {
  private Replicates() {}

  static List<Design> draw(
      Sampler sampler,
      SampleRequest request,
      int count,
      BiFunction<Integer, SampleRequest, SampleRequest> adjust,
      Monitor monitor) {
    request.checkReplicates(count);
    SampleRequest each =
        request
            .timeLimit()
            .map(limit -> request.withTimeLimit(limit.dividedBy(count)))
            .orElse(request);
    List<Design> designs = new ArrayList<>();
    for (int r = 0; r < count; r++) {
      monitor.checkCancelled();
      try {
        designs.add(
            sampler.sample(
                adjust.apply(r, each.replicate(r)),
                count == 1 ? monitor : monitor.withoutProgress()));
      } catch (NoClassDefFoundError e) {
        // Few third parties will think of a refresh that closes their class loader mid-call.
        throw new IllegalStateException(
            "the sampler "
                + sampler.getClass().getName()
                + " was stopped, or its bundle lacks "
                + e.getMessage(),
            e);
      }
      monitor.progress("Sampling", r + 1L, count);
    }
    return List.copyOf(designs);
  }
}
