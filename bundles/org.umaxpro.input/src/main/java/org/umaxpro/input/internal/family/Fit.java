package org.umaxpro.input.internal.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Setting;
import org.umaxpro.api.input.Measurements;
import org.umaxpro.input.internal.marginal.Curve;
import org.umaxpro.internal.text.Figures;

/**
 * A family that was fitted to measurements, and how well it fits.
 *
 * <p>The measure is the Anderson-Darling statistic, which weighs the tails most. Its tables do not
 * hold for fitted parameters, so its p-value comes from a parametric bootstrap, as in SciPy's
 * goodness_of_fit. That is done only when somebody asks.
 */
final class Fit implements Measurements {
  private static final int REPLICATES = 499;

  /** Beyond this size, the statistic's distribution hardly changes. */
  private static final int LARGEST_REPLICATE = 100;

  private static final double REJECTED_BELOW = 0.01;

  /** A lead in Akaike's criterion that makes the data 20 times as likely. */
  private static final double CLEAR_LEAD = 6;

  private final ContinuousFamily family;
  private final Setting given;
  private final double[] values;
  private final Law law;
  private volatile double pValue = Double.NaN;

  /** Fits the values under {@code fit}. The setting's other keys stay as they are. */
  Fit(ContinuousFamily family, Setting given) {
    this.family = family;
    this.given = given;
    this.values = Measured.read(given.get("fit"));
    family.requireInRange(given);
    this.law = family.fitted(values, given);
  }

  Law law() {
    return law;
  }

  @Override
  public int size() {
    return values.length;
  }

  @Override
  public double min() {
    return values[0];
  }

  @Override
  public double max() {
    return values[values.length - 1];
  }

  @Override
  public boolean isEmpirical() {
    return false;
  }

  @Override
  public String summary() {
    return "fitted to " + size() + " values by maximum likelihood; goodness of fit: " + goodness();
  }

  @Override
  public List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    if (pValue() < REJECTED_BELOW) {
      caveats.add(
          "the "
              + family.id()
              + " distribution fits these values badly ("
              + goodness()
              + "). Look for outliers, coarse rounding or mixed batches, or choose another family");
    }
    List<String> better = clearlyBetter();
    if (!better.isEmpty()) {
      caveats.add(
          "these families fit clearly better than "
              + family.id()
              + ": "
              + String.join(", ", better));
    }
    if (law.curve().quantile(1) <= max()) {
      caveats.add("the fitted bounds are those of the values, and the true ones lie further out");
    }
    return caveats;
  }

  private String goodness() {
    double p = pValue();
    return "Anderson-Darling "
        + Figures.of(andersonDarling(values, law.curve()), 3)
        + (p * (REPLICATES + 1) < 1.5 ? ", p <= " : ", p = ")
        + Figures.of(p, 2);
  }

  double pValue() {
    if (Double.isNaN(pValue)) {
      pValue = bootstrap(andersonDarling(values, law.curve()));
    }
    return pValue;
  }

  private double bootstrap(double observed) {
    // Java specifies this generator's numbers, so the p-value is the same everywhere.
    var random = new Random(1);
    int made = 0;
    int worse = 0;
    for (int i = 0; i < REPLICATES; i++) {
      double[] sample = new double[Math.min(size(), LARGEST_REPLICATE)];
      Arrays.setAll(sample, k -> law.curve().fromNormal(random.nextGaussian()));
      Arrays.sort(sample);
      Optional<Law> refitted = attempt(family, sample, given);
      if (refitted.isPresent()) {
        made++;
        worse += andersonDarling(sample, refitted.get().curve()) >= observed ? 1 : 0;
      }
    }
    return (worse + 1.0) / (made + 1);
  }

  /** Values that set a fitted bound say nothing about the fit, and are left out. */
  static double andersonDarling(double[] sorted, Curve curve) {
    double least = curve.quantile(0);
    double greatest = curve.quantile(1);
    double[] x = Arrays.stream(sorted).filter(value -> value > least && value < greatest).toArray();
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += (2 * i + 1) * (log(curve.cdf(x[i])) + log(curve.survival(x[x.length - 1 - i])));
    }
    return x.length == 0 ? 0 : -x.length - sum / x.length;
  }

  /** Names the families with a clear lead, the best first. */
  private List<String> clearlyBetter() {
    record Rival(String id, double lead) {}
    double own = akaike(family, law);
    return Stream.of(
            new NormalFamily(),
            new LognormalFamily(),
            new GumbelFamily(),
            new GumbelMinFamily(),
            new WeibullFamily(),
            new FrechetFamily(),
            new GammaFamily(),
            new ExponentialFamily())
        .filter(other -> !other.id().equals(family.id()))
        .filter(other -> min() > 0 || !other.isPositive())
        .flatMap(
            other ->
                attempt(other, values, Setting.of(null))
                    .map(fitted -> new Rival(other.id(), own - akaike(other, fitted)))
                    .stream())
        .filter(rival -> rival.lead() > CLEAR_LEAD)
        .sorted(Comparator.comparingDouble(rival -> -rival.lead()))
        .map(rival -> rival.id() + " (AIC lower by " + Figures.of(rival.lead(), 3) + ")")
        .toList();
  }

  private double akaike(ContinuousFamily of, Law fitted) {
    double logLikelihood = Arrays.stream(values).map(x -> log(fitted.curve().density(x))).sum();
    return 2 * of.fittedCount() - 2 * logLikelihood;
  }

  /** Returns nothing if the estimates are beyond the family's limits. */
  private static Optional<Law> attempt(ContinuousFamily family, double[] sample, Setting given) {
    try {
      return Optional.of(family.fitted(sample, given));
    } catch (InvalidInputException beyondLimits) {
      return Optional.empty();
    }
  }

  /** A gross outlier's probability underflows, but must still count. */
  private static double log(double probability) {
    return StrictMath.log(Math.max(Double.MIN_NORMAL, probability));
  }
}
