package com.example.kronecker;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.sampling.SamplerProperties;

/** Steps round the unit interval by the root of a prime, from a random start in each column. */
@Component
@SamplerProperties(id = "kronecker", name = "Randomly shifted Kronecker sequence", uniform = true)
public final class KroneckerSampler implements Sampler {
  @Override
  public Design sample(SampleRequest request, Monitor monitor) {
    info().check(request);
    var random = new SplittableRandom(request.seed());
    double[][] points = new double[request.size()][request.dimension()];
    BigInteger prime = BigInteger.ONE;
    for (int column = 0; column < request.dimension(); column++) {
      monitor.checkCancelled();
      prime = prime.nextProbablePrime();
      double step = Math.sqrt(prime.doubleValue());
      double start = random.nextDouble();
      for (int i = 0; i < points.length; i++) {
        // An unbounded variable would turn a coordinate of 0 into minus infinity.
        points[i][column] = Math.max((start + i * step) % 1, 0x1p-53);
      }
    }
    return Design.of(points, info(), request);
  }
}
