package org.umaxpro.statistics.internal.integral;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.umaxpro.api.analysis.TailIntegral;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.internal.vector.Vectors;
import org.umaxpro.statistics.internal.estimate.Student;

/** Describes a region of standard normal space by a weighted sample of it. */
public final class Particles {
  private static final int TURNS = 8;

  private Particles() {}

  /** Returns the probability that some particles stand for. */
  public static double mass(List<TailIntegral.Particle> particles) {
    return sum(particles, point -> 1);
  }

  /** Returns the axis along which the region lies: on one side of the origin, or on both. */
  static double[] axis(List<TailIntegral.Particle> particles, int dimension) {
    double[] mean = folded(particles, new double[dimension]);
    double[] axis = mean;
    for (int turn = 0; turn < TURNS; turn++) {
      axis = folded(particles, axis);
    }
    return 4 * Vectors.dot(mean, mean) > Vectors.dot(axis, axis) ? mean : axis;
  }

  /**
   * Returns each variable's part in a rare region. Beyond a plane with the unit normal α, the mean
   * square of each coordinate exceeds 1 in proportion to α², which is FORM's importance factor; for
   * several planes, these are averaged by their probabilities. Correlated variables are measured by
   * the slope along their own normal scores, so that their order does not matter.
   */
  static Map<String, Double> importance(List<TailIntegral.Particle> particles, InputModel inputs) {
    double mass = mass(particles);
    double squares =
        particles.stream()
            .mapToDouble(p -> p.weight() / mass * p.weight() / mass)
            .reduce(0, Double::sum);
    RealMatrix factor =
        new CholeskyDecomposition(
                MatrixUtils.createRealMatrix(inputs.gaussianCorrelation()), 1e-9, 0)
            .getLT();
    double[] excess = new double[inputs.variables().size()];
    double[][] rows = MatrixUtils.inverse(factor, 0).getData();
    for (int v = 0; v < excess.length; v++) {
      double[] row = rows[v];
      double usual = Vectors.dot(row, row);
      double found = sum(particles, u -> Vectors.dot(row, u) * Vectors.dot(row, u)) / mass - usual;
      // Many idle variables would otherwise add up their sampling errors.
      excess[v] = found > Student.LIMIT * usual * Math.sqrt(2 * squares) ? found : 0;
    }
    double total = Arrays.stream(excess).reduce(0, Double::sum);
    Map<String, Double> parts = new LinkedHashMap<>();
    // Below 1, failure lies within about a standard deviation, and this tells nothing.
    for (int v = 0; total > 1 && v < excess.length; v++) {
      parts.put(inputs.variables().get(v).name(), excess[v] / total);
    }
    return Collections.unmodifiableMap(parts);
  }

  static double sum(List<TailIntegral.Particle> particles, ToDoubleFunction<double[]> term) {
    double sum = 0;
    for (TailIntegral.Particle particle : particles) {
      sum += particle.weight() * term.applyAsDouble(particle.point());
    }
    return sum;
  }

  /** Returns the mean, after turning round the particles that point against a direction. */
  private static double[] folded(List<TailIntegral.Particle> particles, double[] direction) {
    double mass = mass(particles);
    double[] mean = new double[direction.length];
    for (TailIntegral.Particle particle : particles) {
      double[] point = particle.point();
      double share = (Vectors.dot(point, direction) < 0 ? -1 : 1) * particle.weight() / mass;
      Arrays.setAll(mean, v -> mean[v] + share * point[v]);
    }
    return mean;
  }
}
