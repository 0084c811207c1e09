package org.umaxpro.benchmarks.sampling;

import org.umaxpro.api.Provider;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.internal.service.Services;

/** One of the two criteria on the scoreboard, with the sampler that minimises it. */
enum Contender {
  MAXPRO("maxpro"),
  UMAXPRO("umaxpro");

  private final String id;

  Contender(String id) {
    this.id = id;
  }

  Sampler sampler() {
    return Provider.select("sampler", id, Services.all(Sampler.class));
  }

  double gap(double x, double y) {
    double gap = Math.abs(x - y);
    return this == UMAXPRO ? 0.5 - Math.abs(gap - 0.5) : gap;
  }

  /** Computes the criterion from the coordinates, so that no sampler marks its own work. */
  double psi(double[][] points) {
    int d = points[0].length;
    // Gaps are scaled by their geometric mean to keep the products in range.
    double scale = this == UMAXPRO ? 2 * Math.E : Math.exp(1.5);
    double sum = 0;
    for (int i = 0; i < points.length; i++) {
      for (int j = 0; j < i; j++) {
        double product = 1;
        for (int v = 0; v < d; v++) {
          product *= scale * gap(points[i][v], points[j][v]);
        }
        sum += 1 / (product * product);
      }
    }
    return scale * scale * Math.pow(2 * sum / points.length / (points.length - 1), 1.0 / d);
  }

  @Override
  public String toString() {
    return id;
  }
}
