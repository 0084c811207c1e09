package org.umaxpro.reliability.internal.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.umaxpro.api.analysis.Band;
import org.umaxpro.api.analysis.TailIntegral;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.internal.vector.Vectors;

/**
 * Looks for failure modes that no run has met, which a surrogate cannot doubt. A mode that would
 * double the probability lies, roughly, beyond a plane at the distance beta. A direction is
 * explored once some run lies beyond that plane. Each variable's two directions always are; those
 * between them are as far as one run can serve many, which is up to about four variables.
 */
final class Exploration {
  /** A probe this far out, in betas, serves every direction within 40 degrees of its own. */
  private static final double REACH = 1.3;

  /** Beyond this, in betas, a known mode's failure would hide that of a new one. */
  private static final double MASKED = 1.7;

  /** The least share of all directions that is worth a run. */
  private static final double WORTH_A_RUN = 0.06;

  /** With more variables than this, one probe takes two of them to their extremes. */
  private static final int FEW_VARIABLES = 4;

  /** The width of the least margin's interval, relative to that margin, that ends its search. */
  private static final double WELL_KNOWN = 0.25;

  /** The cosine within which a run lies along an axis. */
  static final double ALONG = 0.95;

  private static final int DIRECTIONS = 128;

  private final Assessment assessment;
  private final InputModel inputs;
  private final int d;
  private final double beta;

  private Exploration(Assessment assessment, double probability) {
    this.assessment = assessment;
    inputs = assessment.margin().inputs();
    d = inputs.variables().size();
    beta = Points.beta(probability);
  }

  /** Returns the probes that are still to be run to rule out an unseen mode of some probability. */
  static List<double[]> probes(Assessment assessment, double probability) {
    if (probability > 0.25 || assessment.margin().isExact()) {
      return List.of();
    }
    var exploration = new Exploration(assessment, probability);
    List<double[]> probes = exploration.alongAxes();
    exploration.addBetweenAxes(probes);
    return probes;
  }

  /**
   * Returns where a margin that seems never to fail may be least, until its least value is well
   * known. A narrow valley can lead to failure between runs that are all safe.
   */
  static Optional<double[]> weakestPoint(Assessment assessment, double probability) {
    TailIntegral lowest = assessment.lowest(probability);
    Band least = lowest.doubt();
    if (least.high() - least.low() <= WELL_KNOWN * least.value()) {
      return Optional.empty();
    }
    return Points.resampled(lowest.particles(), DIRECTIONS).stream()
        .min(Comparator.comparingDouble(particle -> particle.margin().low()))
        .map(TailIntegral.Particle::point);
  }

  private List<double[]> alongAxes() {
    List<double[]> axes = new ArrayList<>();
    for (int k = 0; k < 2 * d; k++) {
      double[] axis = new double[d];
      axis[k % d] = k < d ? 1 : -1;
      axes.add(axis);
    }
    List<double[]> open = unexplored(axes, ALONG);
    open.removeIf(axis -> !isReachable(axis));
    List<double[]> probes = new ArrayList<>();
    while (!open.isEmpty()) {
      double[] first = open.remove(0);
      double[] probe = Vectors.times(REACH * beta, first);
      if (d > FEW_VARIABLES
          && assessment.failed().all().isEmpty()
          && !open.isEmpty()
          && Vectors.dot(first, open.get(0)) == 0) {
        double[] second = open.remove(0);
        Arrays.setAll(probe, v -> 1.08 * beta * (first[v] + second[v]));
      }
      probes.add(probe);
    }
    return probes;
  }

  private void addBetweenAxes(List<double[]> probes) {
    List<double[]> directions =
        Arrays.stream(Points.normal(DIRECTIONS, d, 0))
            .map(u -> Vectors.times(1 / Vectors.norm(u), u))
            .toList();
    List<double[]> open = unexplored(directions, 0);
    List<double[]> candidates =
        open.stream().map(a -> realised(Vectors.times(REACH * beta, a))).toList();
    open.removeIf(direction -> probes.stream().anyMatch(probe -> passes(probe, direction)));
    ToLongFunction<double[]> gain = probe -> open.stream().filter(a -> passes(probe, a)).count();
    while (!open.isEmpty()) {
      double[] best = Collections.max(candidates, Comparator.comparingLong(gain));
      if (gain.applyAsLong(best) < WORTH_A_RUN * DIRECTIONS) {
        break;
      }
      probes.add(best);
      open.removeIf(direction -> passes(best, direction));
    }
  }

  /**
   * Leaves out the directions that a run has passed, and those in which failure is predicted.
   *
   * @param cosine how nearly a run without an answer must lie along a direction to count. One
   *     variable out of range is the usual cause, and a run along its axis shows how far that
   *     reaches
   */
  private List<double[]> unexplored(List<double[]> directions, double cosine) {
    double threshold = assessment.threshold();
    List<double[]> open = new ArrayList<>(directions);
    for (Run run : assessment.runs()) {
      double margin = run.margin(assessment.goal().state());
      double radius = Vectors.norm(run.u());
      if (Double.isNaN(margin)) {
        open.removeIf(a -> passes(run.u(), a) && Vectors.dot(run.u(), a) >= cosine * radius);
      } else if (margin >= threshold || radius < MASKED * beta) {
        open.removeIf(a -> passes(run.u(), a));
      }
    }
    Band[] predicted =
        assessment
            .margin()
            .at(open.stream().map(a -> Vectors.times(beta, a)).toArray(double[][]::new));
    return IntStream.range(0, open.size())
        .filter(i -> predicted[i].value() >= threshold)
        .mapToObj(open::get)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** A probe that could not count as having explored its axis would be asked for again. */
  private boolean isReachable(double[] axis) {
    double[] probe = realised(Vectors.times(REACH * beta, axis));
    return passes(probe, axis)
        && (assessment.failed().all().isEmpty()
            || Vectors.dot(probe, axis) >= ALONG * Vectors.norm(probe));
  }

  private boolean passes(double[] point, double[] direction) {
    return Vectors.dot(point, direction) >= beta;
  }

  /** Returns where a run would count as lying, which differs for discrete or bounded variables. */
  private double[] realised(double[] point) {
    return Points.standard(inputs, Points.physical(inputs, point));
  }
}
