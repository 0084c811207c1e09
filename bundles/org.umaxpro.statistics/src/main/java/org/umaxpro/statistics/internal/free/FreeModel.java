package org.umaxpro.statistics.internal.free;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.Answer;
import org.umaxpro.api.analysis.Band;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.RareEventIntegrator;
import org.umaxpro.api.analysis.SobolIndex;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.internal.scale.Scale;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.statistics.internal.direct.Successes;
import org.umaxpro.statistics.internal.estimate.Description;
import org.umaxpro.statistics.internal.estimate.Guard;
import org.umaxpro.statistics.internal.estimate.Interval;
import org.umaxpro.statistics.internal.integral.Distribution;
import org.umaxpro.statistics.internal.integral.FailureRegion;
import org.umaxpro.statistics.internal.integral.Population;
import org.umaxpro.statistics.internal.integral.SobolIndices;
import org.umaxpro.statistics.internal.integral.Step;
import org.umaxpro.statistics.internal.integral.SystemMargin;
import org.umaxpro.statistics.internal.rare.MixtureIntegrator;

/** Estimates from the model itself. Its calls are not runs: none is kept. */
public final class FreeModel {
  private static final int POINTS = 1 << 16;
  private static final int FEWEST_POINTS = 1 << 11;

  /** Larger models get fewer points: their inputs and responses together hold at most so many. */
  private static final int MOST_VALUES = 1 << 21;

  /** The Sobol sequence has no more dimensions. */
  private static final int MOST_VARIABLES = 1000;

  private static final int COMPARED_RUNS = 16;

  /** The coefficient of variation of a probability. */
  private static final double PRECISION = 0.01;

  /** A percentile with fewer points than this beyond it is searched for as a rare event. */
  private static final int FEWEST_BEYOND = 32;

  /** So is one whose interval is wider than this, in stds. */
  private static final double WIDEST = 0.05;

  /** With so many points beyond it, a search would do little better. */
  private static final int PLENTY_BEYOND = 512;

  /** The same for all conditions together, and again for all searches for percentiles. */
  private static final int MOST_VALUES_IN_SEARCHES = 1 << 23;

  /** About how many calls the roughest search takes. */
  private static final int SEARCH = 1 << 13;

  /** A failure probability, and each variable's part in it. */
  public record Failure(Interval probability, Map<String, Double> importance) {}

  private final UnaryOperator<double[]> model;
  private final InputModel inputs;
  private final int responses;
  private final Analysis analysis;
  private final Monitor monitor;
  private final int size;
  private final int callsInSearches;
  private @Nullable Population population;
  private double[][] columns = {};
  private int searches;

  /** Prepares to call the model of an analysis, which gives so many responses. */
  public FreeModel(InputModel inputs, int responses, Analysis analysis, Monitor monitor) {
    this.model = analysis.freeModel().orElseThrow();
    this.inputs = inputs;
    this.responses = responses;
    this.analysis = analysis;
    this.monitor = monitor;
    int affordable = Integer.highestOneBit(MOST_VALUES / (inputs.variables().size() + responses));
    callsInSearches = MOST_VALUES_IN_SEARCHES / (inputs.variables().size() + responses);
    size = Math.max(FEWEST_POINTS, Math.min(POINTS, affordable));
  }

  /** Says why the model cannot speak for some runs, such as those of an imported table. */
  public Optional<String> obstacle(Successes runs) {
    if (inputs.variables().size() > MOST_VARIABLES) {
      return Optional.of("it has more than " + MOST_VARIABLES + " variables");
    }
    List<double[]> again =
        IntStream.range(0, Math.min(COMPARED_RUNS, runs.size()))
            .mapToObj(i -> at(runs.inputs(i)))
            .toList();
    return IntStream.range(0, again.isEmpty() ? 0 : responses)
        .filter(r -> differs(runs.response(r), again, r))
        .mapToObj(
            r ->
                "at the runs' inputs, it does not give their " + runs.runs().responseNames().get(r))
        .findFirst();
  }

  /** Describes a response; not at all if the model mostly fails. */
  public Optional<Description<Interval>> describe(int response, List<Double> percents) {
    Population points = population();
    double lost = points.weigh(columns[response]).share(Double.NaN);
    if (lost > 0.5) {
      return Optional.empty();
    }
    Description<Interval> found =
        new Distribution(points, columns[response], Answer.MODEL).describe(percents);
    boolean whole = lost * size < 1;
    Function<Double, Interval> percentile =
        percent -> whole ? refined(response, percent, found) : found.percentile(percent);
    String note =
        "The model fails with a probability of "
            + Figures.of(lost, 2)
            + ". Estimates from it are conditional on success.";
    return Optional.of(
        Description.of(found.mean(), found.std(), percents, percentile)
            .map(estimate -> whole ? estimate : estimate.unreliable().noting(note)));
  }

  /** Returns the Sobol indices of a response. */
  public List<SobolIndex> sobol(int response) {
    return new SobolIndices(
            x -> at(x)[response], size, inputs, Step.SENSITIVITY.random(analysis), monitor)
        .withIntervals(0, 0, Answer.MODEL);
  }

  /** Tells whether each condition can be searched within seconds. */
  public boolean affordsConditions() {
    return callsInSearches >= (long) SEARCH * analysis.failures().size();
  }

  /** Estimates the probability of a condition, which is undefined where the model fails. */
  public Failure estimate(FailureCondition condition) {
    UniformRandomProvider random = Step.FAILURE.random(analysis);
    var margin =
        new SystemMargin(condition.limitState(), inputs, this::at, x -> new double[0], random);
    var region = new FailureRegion(margin, inputs, random, monitor);
    int calls = callsInSearches / analysis.failures().size();
    int points = Math.max(FEWEST_POINTS, Math.min(size, Integer.highestOneBit(calls)));
    double precision = PRECISION * Math.max(1, Math.sqrt((double) POINTS / calls));
    return new Failure(region.probability(points, precision, Answer.MODEL), region.importance());
  }

  /** Returns the responses, which are all NaN where the model fails. */
  public double[] at(double[] physical) {
    double[] values = new double[responses];
    double worst =
        Guard.orNaN(
            () -> {
              System.arraycopy(model.apply(physical.clone()), 0, values, 0, responses);
              return Arrays.stream(values).allMatch(Double::isFinite) ? 0 : Double.NaN;
            });
    if (Double.isNaN(worst)) {
      Arrays.fill(values, Double.NaN);
    }
    return values;
  }

  /** One population serves every response. It is turned to the last, which is often the margin. */
  private Population population() {
    if (population == null) {
      double[] slope = Population.slope(inputs, x -> at(x)[responses - 1]);
      population = new Population(inputs, slope, size, Step.RESPONSE.random(analysis));
      columns = population.evaluateAll(this::at, responses, monitor);
    }
    return population;
  }

  private Interval refined(int response, double percent, Description<Interval> found) {
    Interval plain = found.percentile(percent);
    double tail = Math.min(percent, 100 - percent) / 100;
    boolean resolved = tail * size >= FEWEST_BEYOND;
    if (tail * size >= PLENTY_BEYOND
        || (resolved && plain.high() - plain.low() <= WIDEST * found.std().value())) {
      return plain;
    }
    if (++searches > callsInSearches / (2 * SEARCH)) {
      return resolved ? plain : plain.spanning(Interval.unbounded(0, Answer.MODEL)).unreliable();
    }
    double side = percent < 50 ? 1 : -1;
    RareEventIntegrator.Integrand lower =
        points ->
            Arrays.stream(points)
                .map(u -> Band.exactly(side * at(inputs.fromStandardNormal(u))[response]))
                .toArray(Band[]::new);
    long seed = Step.RESPONSE.random(analysis).nextLong();
    Band band =
        new MixtureIntegrator()
            .quantile(lower, tail, inputs.variables().size(), 3 * PRECISION, seed, monitor)
            .estimate()
            .times(side);
    boolean better = !resolved || band.high() - band.low() < plain.high() - plain.low();
    return better ? Interval.of(band.value(), band.low(), band.high(), Answer.MODEL) : plain;
  }

  /** Rounding in a table is no difference; a tenth of the response's scatter is. */
  private static boolean differs(double[] stored, List<double[]> again, int response) {
    double slack = Scale.of(stored).spread() / 10;
    return IntStream.range(0, again.size())
        .anyMatch(
            i ->
                !(Math.abs(again.get(i)[response] - stored[i])
                    <= slack + 1e-6 * Math.abs(stored[i])));
  }
}
