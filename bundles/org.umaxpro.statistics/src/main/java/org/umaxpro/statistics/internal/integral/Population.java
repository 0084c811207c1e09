package org.umaxpro.statistics.internal.integral;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.TailIntegral;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.internal.parallel.Parallel;
import org.umaxpro.internal.scale.Scale;
import org.umaxpro.internal.vector.Vectors;
import org.umaxpro.statistics.internal.estimate.Student;

/**
 * Weighted points that stand for the inputs' distribution. One Sobol axis is turned onto the
 * direction of normal space in which the answer changes most, which makes the integrand nearly
 * one-dimensional. That axis is also stretched, so that rare values are met often. The weights undo
 * the stretch and never exceed it, so a badly chosen direction costs accuracy but adds no bias.
 */
public final class Population {
  static final int COPIES = 8;

  /** How many times wider than the inputs the points spread along their axis. */
  public static final double STRETCH = 2.5;

  /** Half as much again as 95% asks for: the error is small, and need not use up the risk. */
  static final double STUDENT = 1.5 * Student.factor(COPIES - 1);

  /** The surrogate's errors are drawn at the first points only, which are a net themselves. */
  static final int PROBED = 2048;

  /** Points further out have no weight to speak of, but may overflow a heavy tail. */
  private static final double REACH = 10;

  private static final int BLOCK = 1024;

  private final InputModel inputs;
  private final ShiftedSobol sobol;
  private final int size;
  private final int axis;
  private final double[] mirror;
  private final double[] weights;

  /**
   * Lays out the points.
   *
   * @param direction in independent standard normal space, of any length
   * @param size a power of two, at least {@link #PROBED}
   */
  public Population(InputModel inputs, double[] direction, int size, UniformRandomProvider random) {
    this.inputs = inputs;
    this.size = size;
    sobol = new ShiftedSobol(COPIES, size / COPIES, direction.length, random);
    // A discrete input keeps its own axis, on which its levels stay balanced.
    mirror = new double[direction.length];
    Arrays.setAll(
        mirror, v -> inputs.variables().get(v).marginal().factor().isDiscrete() ? 0 : direction[v]);
    axis =
        Collections.max(
            IntStream.range(0, mirror.length).boxed().toList(),
            Comparator.comparingDouble(v -> Math.abs(mirror[v])));
    // Householder's reflection takes the axis onto the direction.
    normalise(mirror);
    mirror[axis] += Math.signum(mirror[axis]);
    normalise(mirror);
    weights = new double[size];
    Arrays.setAll(weights, i -> weight(sobol.coordinate(i, axis)));
  }

  /** Returns a function's value at every point, the same for any number of threads. */
  public double[] evaluate(ToDoubleFunction<double[]> ofPhysical, Monitor monitor) {
    return evaluateAll(x -> new double[] {ofPhysical.applyAsDouble(x)}, 1, monitor)[0];
  }

  /** Returns a column of values for each of a function's results. */
  public double[][] evaluateAll(UnaryOperator<double[]> ofPhysical, int results, Monitor monitor) {
    double[][] values = new double[results][size];
    Parallel.forEach(
        size / BLOCK,
        Parallel.defaultThreads(),
        monitor,
        block -> {
          for (int i = block * BLOCK; i < (block + 1) * BLOCK; i++) {
            double[] found = ofPhysical.apply(physical(i));
            for (int r = 0; r < results; r++) {
              values[r][i] = found[r];
            }
          }
        });
    return values;
  }

  /** Returns the physical inputs of the first {@link #PROBED} points. */
  public double[][] probes() {
    return IntStream.range(0, PROBED).mapToObj(this::physical).toArray(double[][]::new);
  }

  /** Weighs values at all the points, or at the first of them. */
  public Weighted weigh(double[] values) {
    return new Weighted(values, Arrays.copyOf(weights, values.length));
  }

  /** Weighs the values of each copy of the net apart. */
  List<Weighted> copies(double[] values) {
    int each = size / COPIES;
    return IntStream.range(0, COPIES)
        .mapToObj(
            copy ->
                new Weighted(
                    Arrays.copyOfRange(values, copy * each, (copy + 1) * each),
                    Arrays.copyOfRange(weights, copy * each, (copy + 1) * each)))
        .toList();
  }

  /** Returns the margin of integration, from the estimates of the copies. */
  static double margin(double[] copies) {
    return STUDENT * Scale.of(copies).spread() / Math.sqrt(copies.length);
  }

  /** Returns the direction of normal space in which a function grows. */
  public static double[] slope(InputModel inputs, ToDoubleFunction<double[]> ofPhysical) {
    double[] slope = new double[inputs.variables().size()];
    for (int v = 0; v < slope.length; v++) {
      for (int side = -1; side <= 1; side += 2) {
        double[] z = new double[slope.length];
        z[v] = side;
        slope[v] += side * ofPhysical.applyAsDouble(inputs.fromStandardNormal(z));
      }
      slope[v] = Double.isFinite(slope[v]) ? slope[v] : 0;
    }
    return slope;
  }

  /**
   * Returns the standard error with which as many independent points would measure a region. Unlike
   * the scatter of the copies, it knows of the parts that no point meets.
   *
   * @param least only the parts count in which one point stands for more probability than this
   */
  double error(List<TailIntegral.Particle> region, double least) {
    return Math.sqrt(
        Particles.sum(
            region,
            u -> {
              double along = u[axis] - 2 * Vectors.dot(mirror, u) * mirror[axis];
              double ofOnePoint = weight(along / STRETCH) / size;
              return ofOnePoint > least ? ofOnePoint : 0;
            }));
  }

  /** Returns the 95% upper bound of the probability of an event that no point meets. */
  double resolution() {
    return 3 * STRETCH / size;
  }

  private double[] physical(int index) {
    double[] z = sobol.point(index);
    z[axis] = Math.max(-REACH, Math.min(REACH, STRETCH * z[axis]));
    double along = 0;
    for (int v = 0; v < z.length; v++) {
      along += mirror[v] * z[v];
    }
    for (int v = 0; v < z.length; v++) {
      z[v] -= 2 * along * mirror[v];
    }
    return inputs.fromStandardNormal(z);
  }

  private static double weight(double unstretched) {
    return STRETCH * StrictMath.exp((1 - STRETCH * STRETCH) * unstretched * unstretched / 2);
  }

  private static void normalise(double[] vector) {
    double length = Arrays.stream(vector).reduce(0, StrictMath::hypot);
    Arrays.setAll(vector, v -> length > 0 ? vector[v] / length : 0);
  }
}
