package org.umaxpro.statistics.internal.predicted;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Answer;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.internal.scale.Scale;
import org.umaxpro.statistics.internal.estimate.Description;
import org.umaxpro.statistics.internal.estimate.Interval;
import org.umaxpro.statistics.internal.integral.Distribution;
import org.umaxpro.statistics.internal.integral.Population;
import org.umaxpro.statistics.internal.integral.Weighted;

/** The distribution of one response, through its surrogate. */
final class PredictedResponse {
  private final Fit fit;
  private final Distribution distribution;
  private final Weighted probed;
  private final List<Weighted> draws;
  private final double error;
  private final double varianceOutside;

  PredictedResponse(
      Fit fit, InputModel inputs, Budget budget, UniformRandomProvider random, Monitor monitor) {
    this.fit = fit;
    ToDoubleFunction<double[]> mean = fit.surrogate()::mean;
    var population =
        new Population(inputs, Population.slope(inputs, mean), budget.points(), random);
    double[] values = population.evaluate(mean, monitor);
    distribution = new Distribution(population, values, Answer.SURROGATE);
    double[][] probes = population.probes();
    double[] predicted = Arrays.copyOf(values, probes.length);
    probed = population.weigh(predicted);
    double[][] errors =
        fit.drawErrors(probes, predicted, budget.draws(), random.nextLong(), monitor);
    error = range(Arrays.stream(errors).mapToDouble(draw -> population.weigh(draw).std()))[1];
    for (double[] draw : errors) {
      Arrays.setAll(draw, i -> predicted[i] + draw[i]);
    }
    draws = Arrays.stream(errors).map(population::weigh).toList();
    double[] deviations = new Scale(probed.mean(), probed.std()).standardise(predicted);
    varianceOutside =
        probed.average(i -> fit.isOutside(probes[i]) ? deviations[i] * deviations[i] : 0);
  }

  Distribution distribution() {
    return distribution;
  }

  /** Returns how large the std of the surrogate's error may be, over that of the response. */
  double relativeError() {
    return error > 0 ? error / probed.std() : 0;
  }

  Description<Interval> describe(List<Double> percents) {
    Description<Interval> exact = distribution.describe(percents);
    return Description.of(
        heavyTailed(doubted(exact.mean(), Weighted::mean, Double.NEGATIVE_INFINITY)),
        heavyTailed(std(exact.std())),
        percents,
        percent -> percentile(percent, exact.percentile(percent)));
  }

  /** Drawn errors nearly always add variance, but a surrogate can as well have too much of it. */
  private Interval std(Interval exact) {
    Interval std = doubted(exact, Weighted::std, 0);
    return std.high() > 0
        ? std.spanning(std.value() * (std.value() / std.high()), std.high())
        : std;
  }

  private Interval heavyTailed(Interval moment) {
    return varianceOutside <= 0.5
        ? moment
        : moment
            .extrapolating()
            .noting(
                "The mean and std of "
                    + fit.name()
                    + " rest on extrapolation: most of its variance arises at inputs beyond the"
                    + " surrogate's runs.");
  }

  private Interval percentile(double percent, Interval exact) {
    Interval estimate = doubted(exact, all -> all.percentile(percent), Double.NEGATIVE_INFINITY);
    var seen = Arrays.stream(fit.surrogate().observed()).summaryStatistics();
    // Where a response has levels, the last digits of a prediction may pass the outermost.
    double slack = 1e-3 * (seen.getMax() - seen.getMin());
    if (estimate.value() >= seen.getMin() - slack && estimate.value() <= seen.getMax() + slack) {
      return estimate;
    }
    return estimate
        .extrapolating()
        .noting(
            "Percentile "
                + Description.key(percent)
                + " of "
                + fit.name()
                + " rests on extrapolation: it lies beyond every run, and holds only if the"
                + " response goes on as smoothly there.");
  }

  /** Joins the error of integration with how far possible true responses move a statistic. */
  private Interval doubted(Interval exact, ToDoubleFunction<Weighted> statistic, double floor) {
    double undisturbed = statistic.applyAsDouble(probed);
    double[] shifts =
        range(draws.stream().mapToDouble(statistic).map(drawn -> drawn - undisturbed));
    double value = exact.value();
    double below = StrictMath.hypot(value - exact.low(), Math.min(0, shifts[0]));
    double above = StrictMath.hypot(exact.high() - value, Math.max(0, shifts[1]));
    return Interval.of(value, Math.max(floor, value - below), value + above, exact.method());
  }

  /** Returns the ends of the middle 95% of some draws. */
  private static double[] range(DoubleStream drawn) {
    double[] sorted = drawn.sorted().toArray();
    int outside = (int) (Interval.TAIL * sorted.length) - 1;
    return new double[] {sorted[outside], sorted[sorted.length - 1 - outside]};
  }
}
