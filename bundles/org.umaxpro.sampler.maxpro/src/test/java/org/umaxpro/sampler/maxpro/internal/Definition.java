package org.umaxpro.sampler.maxpro.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.umaxpro.api.sampling.Factor;

/** The criteria as the papers define them, in logarithms and with no short cut. */
record Definition(boolean periodic, boolean product, List<Factor> factors) {
  static Definition of(String sampler, List<Factor> factors) {
    return new Definition(
        !sampler.equals("maxpro") && !sampler.equals("maximin"), sampler.contains("pro"), factors);
  }

  static Definition of(String sampler, int d) {
    return of(sampler, Collections.nCopies(d, Factor.continuous()));
  }

  double value(double[][] points) {
    double pairs = points.length * (points.length - 1) / 2.0;
    return Math.exp((logSum(points, 0) - Math.log(pairs)) / (product ? factors.size() : 32));
  }

  /** Sums the terms of the pairs that hold a point from number {@code firstNew} on. */
  double logSum(double[][] points, int firstNew) {
    double[] logs =
        IntStream.range(firstNew, points.length)
            .boxed()
            .flatMapToDouble(i -> IntStream.range(0, i).mapToDouble(j -> log(points[i], points[j])))
            .toArray();
    double largest = Arrays.stream(logs).max().orElseThrow();
    return largest + Math.log(Arrays.stream(logs).map(log -> Math.exp(log - largest)).sum());
  }

  private double log(double[] x, double[] y) {
    double logProduct = 0;
    double squaredDistance = 0;
    for (int v = 0; v < x.length; v++) {
      double gap = gap(factors.get(v), x[v], y[v]);
      logProduct += Math.log(gap);
      squaredDistance += gap * gap;
    }
    return product ? -2 * logProduct : -16 * Math.log(squaredDistance);
  }

  private double gap(Factor factor, double x, double y) {
    if (!factor.isDiscrete()) {
      return wrap(Math.abs(x - y));
    }
    int k = factor.levelCount();
    int a = factor.level(x);
    int b = factor.level(y);
    if (a == b || factor.isNominal()) {
      return (a == b ? 0 : 1) + 1.0 / k;
    }
    List<Double> values = factor.values();
    double range = values.get(k - 1) - values.get(0);
    return 1.0 / k
        + (periodic
            ? wrap(Math.abs(a - b) / (double) k)
            : Math.abs(values.get(a) - values.get(b)) / range);
  }

  private double wrap(double gap) {
    return periodic ? Math.min(gap, 1 - gap) : gap;
  }
}
