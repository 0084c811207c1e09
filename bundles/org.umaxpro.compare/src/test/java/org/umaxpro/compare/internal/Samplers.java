package org.umaxpro.compare.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Provider;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.sampling.SamplerInfo;
import org.umaxpro.internal.service.Services;

/** The installed samplers, and stand-ins for a third party's. */
final class Samplers {
  private Samplers() {}

  static Sampler named(String id) {
    return Provider.select("sampler", id, Services.all(Sampler.class));
  }

  /** Returns a sampler that changes each point of a simple random sample. */
  static Sampler bending(String id, Consumer<double[]> change) {
    Sampler random = named("srs");
    return of(
        SamplerInfo.of(id, id),
        request -> {
          double[][] points = random.sample(request).toArray();
          Arrays.stream(points).forEach(change);
          return points;
        });
  }

  /** Returns one rank-1 lattice under random shifts: uniform, with wholly dependent points. */
  static Sampler shiftedLattice() {
    return of(
        SamplerInfo.of("lattice", "Shifted lattice"),
        request -> {
          int n = request.size();
          var random = new SplittableRandom(request.seed());
          double[][] points = new double[n][request.dimension()];
          for (int v = 0, step = 1; v < request.dimension(); v++, step = step * 5 % n) {
            int shift = random.nextInt(n);
            for (int i = 0; i < n; i++) {
              points[i][v] = ((i * step + shift) % n + 0.5) / n;
            }
          }
          return points;
        });
  }

  static Sampler of(SamplerInfo info, Function<SampleRequest, double[][]> draw) {
    return new Sampler() {
      @Override
      public SamplerInfo info() {
        return info;
      }

      @Override
      public Design sample(SampleRequest request, Monitor monitor) {
        info.check(request);
        return Design.of(draw.apply(request), info, request);
      }
    };
  }
}
