package org.umaxpro.statistics.internal.rare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.umaxpro.api.analysis.Band;

/** Independent draws from one mixture, and the probabilities and quantiles that they give. */
final class WeightedSample {
  /** The coordinates of later draws are dropped, which bounds the memory. */
  private static final int MOST_POINTS = 16_384;

  private static final double[] DROPPED = {};

  private final List<Draw> draws = new ArrayList<>();

  /** A probability, with the standard error of its sampling. */
  record Mass(double value, double error) {
    double precision() {
      return value > 0 ? error / value : Double.POSITIVE_INFINITY;
    }
  }

  void add(List<Draw> more) {
    for (Draw draw : more) {
      draws.add(
          draws.size() < MOST_POINTS ? draw : new Draw(DROPPED, draw.margin(), draw.weight()));
    }
  }

  int size() {
    return draws.size();
  }

  /** Returns the probability that one end of the band, or its value, is below a threshold. */
  Mass below(ToDoubleFunction<Band> end, double threshold) {
    double sum = 0;
    double squares = 0;
    for (Draw draw : draws) {
      if (end.applyAsDouble(draw.margin()) < threshold) {
        sum += draw.weight();
        squares += draw.weight() * draw.weight();
      }
    }
    int n = draws.size();
    return new Mass(sum / n, Math.sqrt(Math.max(0, squares - sum * sum / n)) / n);
  }

  /** Returns the quantile function of one end of the band, or of its value. */
  DoubleUnaryOperator quantiles(ToDoubleFunction<Band> end) {
    List<Draw> sorted = new ArrayList<>(draws);
    sorted.sort(Comparator.comparingDouble(draw -> end.applyAsDouble(draw.margin())));
    return probability -> {
      int rank = 0;
      for (double left = probability * sorted.size(); rank < sorted.size() - 1; rank++) {
        left -= sorted.get(rank).weight();
        if (left <= 0) {
          break;
        }
      }
      return end.applyAsDouble(sorted.get(rank).margin());
    };
  }

  /** Returns the sampling's precision for the prediction or, if it never fails, for its bound. */
  double precision(double threshold) {
    Mass predicted = below(Band::value, threshold);
    return (predicted.value() > 0 ? predicted : below(Band::low, threshold)).precision();
  }

  /** Returns the draws that may be below a threshold, with weights that sum to the probability. */
  List<Draw> particles(double threshold) {
    int kept = Math.min(MOST_POINTS, draws.size());
    return draws.subList(0, kept).stream()
        .filter(draw -> draw.margin().low() < threshold)
        .map(draw -> draw.above(threshold).weighing(draw.weight() / kept))
        .toList();
  }

  /**
   * Returns the ideal density for the next sample, which serves the prediction and the upper bound
   * alike however much they differ.
   */
  List<Draw> target(double threshold) {
    double predicted = below(Band::value, threshold).value();
    double possible = below(Band::low, threshold).value();
    return particles(threshold).stream()
        .filter(draw -> draw.weight() > 0)
        .map(
            draw ->
                draw.weighing(
                    draw.weight() / possible
                        + (draw.margin().value() < 0 ? draw.weight() / predicted : 0)))
        .toList();
  }
}
