package org.umaxpro.statistics.internal.predicted;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.internal.scale.Scale;
import org.umaxpro.statistics.internal.estimate.Description;
import org.umaxpro.statistics.internal.estimate.Interval;

/** The distribution of one response, through its surrogate. */
final class PredictedResponse {
  /** The key of an estimate that rests on predictions where there are no runs. */
  static final String EXTRAPOLATED = "extrapolated";

  private final Fit fit;
  private final Weighted whole;
  private final List<Weighted> copies;
  private final Weighted probed;
  private final List<Weighted> draws;
  private final double varianceOutside;

  PredictedResponse(Fit fit, InputModel inputs, UniformRandomProvider random, Monitor monitor) {
    this.fit = fit;
    var population = new Population(inputs, fit.slope(inputs), fit.runs().size(), random);
    double[] values = population.evaluate(fit.surrogate()::mean, monitor);
    whole = population.weigh(values);
    copies = population.copies(values);
    double[][] probes = population.probes();
    probed = population.weigh(Arrays.copyOf(values, probes.length));
    draws =
        Arrays.stream(fit.draw(probes, values, random.nextLong(), monitor))
            .map(population::weigh)
            .toList();
    double[] deviations =
        new Scale(probed.mean(), probed.std()).standardise(Arrays.copyOf(values, probes.length));
    varianceOutside =
        probed.average(i -> fit.isOutside(probes[i]) ? deviations[i] * deviations[i] : 0);
  }

  Description describe(List<Double> percents) {
    return Description.of(
        heavyTailed(estimate(Weighted::mean, whole.mean(), Double.NEGATIVE_INFINITY)),
        heavyTailed(estimate(Weighted::std, whole.std(), 0)),
        percents,
        this::percentile);
  }

  private Interval heavyTailed(Interval moment) {
    return varianceOutside <= 0.5
        ? moment
        : moment.flagging(
            EXTRAPOLATED,
            true,
            "The mean and std of "
                + fit.name()
                + " rest on extrapolation: most of its variance arises at inputs beyond the"
                + " surrogate's runs.");
  }

  private Interval percentile(double percent) {
    Interval estimate =
        estimate(
            values -> values.percentile(percent),
            whole.smoothedPercentile(percent),
            Double.NEGATIVE_INFINITY);
    var seen = Arrays.stream(fit.surrogate().observed()).summaryStatistics();
    // Where a response has levels, the last digits of a prediction may pass the outermost.
    double slack = 1e-3 * (seen.getMax() - seen.getMin());
    if (estimate.value() >= seen.getMin() - slack && estimate.value() <= seen.getMax() + slack) {
      return estimate;
    }
    return estimate.flagging(
        EXTRAPOLATED,
        true,
        "Percentile "
            + Description.key(percent)
            + " of "
            + fit.name()
            + " rests on extrapolation: it lies beyond every run, and holds only if the response"
            + " goes on as smoothly there.");
  }

  /** A refined value is taken as far as the error of integration could explain the difference. */
  private Interval estimate(ToDoubleFunction<Weighted> statistic, double refined, double floor) {
    double plain = statistic.applyAsDouble(whole);
    double integration = Margins.ofIntegration(copies.stream().mapToDouble(statistic).toArray());
    double undisturbed = statistic.applyAsDouble(probed);
    var margins =
        Margins.of(
            integration,
            draws.stream().mapToDouble(statistic).map(drawn -> drawn - undisturbed).toArray());
    double value = Math.max(plain - integration, Math.min(plain + integration, refined));
    return Interval.of(
        value, Math.max(floor, value - margins.below()), value + margins.above(), Margins.METHOD);
  }
}
