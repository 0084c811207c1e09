package org.umaxpro.compare.internal.uniformity;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.compare.Uniformity;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.compare.internal.common.Checks;
import org.umaxpro.compare.internal.common.Purpose;
import org.umaxpro.internal.parallel.Parallel;

/** Draws many designs, counts where their points fall, and reports on it. */
public final class Survey {
  private static final int MOST_POINTS = 10_000;
  private static final int MOST_COLUMNS = 50;
  private static final int FEWEST_DESIGNS = 50;
  private static final int MOST_DESIGNS = 1_000_000;
  private static final double MOST_COORDINATES = 1e9;

  private final Sampler sampler;
  private final SampleRequest request;
  private final int designs;

  /** Refuses a survey past the limits. */
  public Survey(Sampler sampler, SampleRequest request, int designs) {
    this.sampler = sampler;
    this.request = request;
    this.designs = Checks.between("the number of designs", designs, FEWEST_DESIGNS, MOST_DESIGNS);
    Checks.between("n", request.size(), 2, MOST_POINTS);
    Checks.between("d", request.dimension(), 1, MOST_COLUMNS);
    Checks.atMost(
        "n times d times the number of designs",
        (double) request.size() * request.dimension() * designs,
        MOST_COORDINATES,
        "draw fewer designs");
  }

  /** Does the work. */
  public Uniformity run(Monitor monitor) {
    Checks.accepted(sampler, request);
    int groups = Math.min(designs, SignFlips.MOST_GROUPS);
    var views = new Views(request.size(), request.dimension(), groups);
    var done = new AtomicInteger();
    Monitor inner = monitor.withoutProgress();
    Parallel.forEach(
        groups,
        request.threads().orElse(Parallel.defaultThreads()),
        monitor,
        group -> {
          for (int r = group; r < designs; r += groups) {
            monitor.checkCancelled();
            views.add(group, sampler.sample(request.replicate(r).withThreads(1), inner));
            monitor.progress("Sampling", done.incrementAndGet(), designs);
          }
        });
    return report(views, monitor);
  }

  private Uniformity report(Views views, Monitor monitor) {
    var test = new SignFlips(List.copyOf(views.tested().values()), monitor);
    double p = test.pValue(Purpose.SIGNS.of(request.seed(), 0), monitor);
    Map<String, Object> scores = new LinkedHashMap<>();
    views.tested().keySet().forEach(name -> scores.put(name, test.score(scores.size())));
    return new Outcome(
        sampler.info(),
        request,
        designs,
        p,
        Collections.unmodifiableMap(scores),
        views.undersampledVolume(),
        views.undersampledVolumeNoise(),
        views.visits());
  }
}
