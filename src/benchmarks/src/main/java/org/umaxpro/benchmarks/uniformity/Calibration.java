package org.umaxpro.benchmarks.uniformity;

import java.util.List;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Provider;
import org.umaxpro.api.compare.Comparisons;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.SampleOption;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.benchmarks.MarkdownTable;
import org.umaxpro.internal.parallel.Parallel;
import org.umaxpro.internal.service.Services;

/** Counts how often the test of uniformity rejects each sampler, over many seeds. */
public final class Calibration {
  private record Case(String sampler, int n, int d, int designs, int seeds) {}

  private static final List<Case> CASES =
      List.of(
          new Case("srs", 32, 3, 200, 1000),
          new Case("lhs", 32, 3, 200, 1000),
          new Case("lhs", 5, 2, 50, 1000),
          new Case("sobol", 32, 3, 200, 1000),
          new Case("halton", 20, 8, 50, 1000),
          new Case("umaxpro", 13, 2, 50, 500),
          new Case("umaxpro", 32, 3, 50, 500),
          new Case("maxpro", 13, 2, 50, 20),
          new Case("maxpro", 32, 3, 50, 20));

  private Calibration() {}

  public static void main(String[] args) {
    Comparisons comparisons = Services.required(Comparisons.class);
    List<Sampler> samplers = Services.all(Sampler.class);
    var table =
        new MarkdownTable(
            "Share of seeds that reject uniformity",
            "Sampler=`%s`",
            "n×d=%s",
            "Designs=%d",
            "Seeds=%d",
            "p ≤ 0.01=%.1f%%",
            "p ≤ 0.05=%.1f%%");
    for (Case c : CASES) {
      Sampler sampler = Provider.select("sampler", c.sampler(), samplers);
      SampleRequest bare = SampleRequest.of(c.n(), c.d()).withThreads(1);
      SampleRequest request =
          sampler.info().supports(SampleOption.EFFORT) ? bare.withEffort(Effort.QUICK) : bare;
      List<Double> pValues =
          Parallel.map(
              c.seeds(),
              Parallel.defaultThreads(),
              Monitor.NONE,
              seed ->
                  comparisons
                      .uniformity(sampler, request.withSeed(seed), c.designs(), Monitor.NONE)
                      .pValue());
      table.row(
          c.sampler(),
          c.n() + "×" + c.d(),
          c.designs(),
          c.seeds(),
          percent(pValues, 0.01),
          percent(pValues, 0.05));
    }
  }

  private static double percent(List<Double> pValues, double level) {
    return 100.0 * pValues.stream().filter(p -> p <= level).count() / pValues.size();
  }
}
