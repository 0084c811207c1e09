package org.umaxpro.reliability.internal.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.umaxpro.api.analysis.SurrogateMargin;
import org.umaxpro.api.input.InputModel;

/**
 * Chooses the runs that most narrow the intervals. The candidates are the particles whose sign is
 * in doubt. A particle adds to an interval in proportion to its standard deviation, and a run's
 * effect on that needs no result, so each run of a batch allows for those before it.
 */
final class DoubtReduction {
  private static final int CANDIDATES = 200;
  private static final int CANDIDATES_PER_RUN = 4;

  private final List<double[]> points = new ArrayList<>();
  private final Map<SurrogateMargin, Lesson> lessons = new LinkedHashMap<>();

  private DoubtReduction() {}

  /**
   * Returns at most so many points of standard normal space.
   *
   * @param taken points that teach nothing more: failed runs, and the rest of the batch
   */
  static List<double[]> choose(List<Assessment> open, List<double[]> taken, int count) {
    var choice = new DoubtReduction();
    int each = Math.max(CANDIDATES, CANDIDATES_PER_RUN * count) / open.size() + 1;
    open.forEach(assessment -> choice.addCandidates(assessment, each));
    return choice.choose(open.get(0).margin().inputs(), taken, count);
  }

  private void addCandidates(Assessment assessment, int count) {
    var doubtful = new DoubtfulPoints(assessment.margin(), assessment.integral(), count);
    // A goal with no estimate yet would otherwise take every run from the others.
    double weight = Math.min(1, assessment.doubt());
    doubtful
        .blame()
        .forEach(
            (fit, parts) -> {
              Lesson lesson = lessons.computeIfAbsent(fit.surrogate(), Lesson::new);
              for (int j = 0; j < parts.length; j++) {
                lesson.care(points.size() + j, weight * parts[j] * parts[j]);
              }
            });
    points.addAll(doubtful.points());
  }

  private List<double[]> choose(InputModel inputs, List<double[]> taken, int count) {
    int candidates = points.size();
    points.addAll(taken);
    double[][] physical =
        points.stream().map(u -> Points.physical(inputs, u)).toArray(double[][]::new);
    lessons.values().forEach(lesson -> lesson.start(physical));
    IntStream.range(candidates, points.size()).forEach(this::learnAt);
    List<double[]> chosen = new ArrayList<>();
    boolean[] used = new boolean[candidates];
    while (chosen.size() < count) {
      int best = -1;
      double most = 0;
      for (int c = 0; c < candidates; c++) {
        double gain = used[c] ? 0 : gain(c);
        if (gain > most) {
          most = gain;
          best = c;
        }
      }
      if (best < 0) {
        break;
      }
      for (int c = 0; c < candidates; c++) {
        used[c] |= Arrays.equals(physical[c], physical[best]);
      }
      chosen.add(points.get(best));
      learnAt(best);
    }
    return chosen;
  }

  private double gain(int candidate) {
    double gain = 0;
    for (Lesson lesson : lessons.values()) {
      gain += lesson.gain(candidate);
    }
    return gain;
  }

  private void learnAt(int point) {
    lessons.values().forEach(lesson -> lesson.learnAt(point));
  }

  /** What runs would teach one surrogate about the particles at which its sign is in doubt. */
  private static final class Lesson {
    private final SurrogateMargin surrogate;
    private final double noise;
    private final Map<Integer, Double> cares = new TreeMap<>();
    private double[][] covariance = {};
    private double[] weights = {};
    private double[] variances = {};

    Lesson(SurrogateMargin surrogate) {
      this.surrogate = surrogate;
      noise = surrogate.noise() * surrogate.noise();
    }

    void care(int point, double weight) {
      cares.put(point, weight);
    }

    void start(double[][] physical) {
      covariance = surrogate.covariance(physical);
      variances = new double[physical.length];
      Arrays.setAll(variances, j -> Math.max(0, covariance[j][j]));
      weights = new double[physical.length];
      cares.forEach(
          (j, weight) -> weights[j] = variances[j] > 0 ? weight / Math.sqrt(variances[j]) : 0);
    }

    double gain(int candidate) {
      double[] shared = covariance[candidate];
      double precision = 1 / (variances[candidate] + noise);
      double gain = 0;
      for (int j = 0; j < weights.length; j++) {
        if (weights[j] > 0) {
          double left = Math.max(0, variances[j] - shared[j] * shared[j] * precision);
          gain += weights[j] * (Math.sqrt(variances[j]) - Math.sqrt(left));
        }
      }
      return gain;
    }

    void learnAt(int point) {
      double[] shared = covariance[point].clone();
      double precision = 1 / (variances[point] + noise);
      for (int i = 0; i < shared.length; i++) {
        double[] row = covariance[i];
        double factor = shared[i] * precision;
        for (int j = 0; j < shared.length; j++) {
          row[j] -= factor * shared[j];
        }
        variances[i] = Math.max(0, row[i]);
      }
    }
  }
}
