package org.umaxpro.statistics.internal.integral;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Band;
import org.umaxpro.api.analysis.RareEventIntegrator;
import org.umaxpro.api.analysis.TailIntegral;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.statistics.internal.estimate.Interval;
import org.umaxpro.statistics.internal.estimate.Student;
import org.umaxpro.statistics.internal.rare.MixtureIntegrator;

/**
 * Where a cheap margin fails, and how likely that is. The integrator of rare events finds every
 * part of the region, and how much of it is in doubt. If its particles show that all of it lies
 * along one axis, a {@link Population} on that axis measures it several times more closely for the
 * same cost. Otherwise the integrator does.
 *
 * <p>It works on the rarer outcome, which is safety if the median inputs fail.
 */
public final class FailureRegion {
  /** The coefficient of variation of the search. */
  private static final double ROUGH = 0.05;

  /** With as many independent points as a population has, the scatter must stay below this. */
  private static final double WELL_SEEN = 0.04;

  private static final int MOST_POINTS = 1 << 18;

  private static final RareEventIntegrator INTEGRATOR = new MixtureIntegrator();

  /** A probability of the rarer outcome, its margin of integration, and that of being undefined. */
  private record Mass(double value, double margin, double undefined) {}

  private final SystemMargin margin;
  private final InputModel inputs;
  private final UniformRandomProvider random;
  private final Monitor monitor;
  private final boolean mostlyFails;
  private final TailIntegral found;

  /** Searches for the region. */
  public FailureRegion(
      SystemMargin margin, InputModel inputs, UniformRandomProvider random, Monitor monitor) {
    this.margin = margin;
    this.inputs = inputs;
    this.random = random;
    this.monitor = monitor;
    mostlyFails = margin.at(inputs.fromStandardNormal(new double[dimension()])) < 0;
    found = integrate(margin::band, ROUGH);
  }

  /** Tells whether the rarer outcome is safety. */
  public boolean mostlyFails() {
    return mostlyFails;
  }

  /** Returns a weighted sample of where the rarer outcome occurs, or may occur. */
  public List<TailIntegral.Particle> particles() {
    return found.particles().stream().filter(particle -> !isUndefined(particle)).toList();
  }

  /** Returns each variable's part in failure; none if failure is not the rarer outcome. */
  public Map<String, Double> importance() {
    return mostlyFails ? Map.of() : Particles.importance(predicted(), inputs);
  }

  /**
   * Measures the region.
   *
   * @param size how many points a population may have
   * @param precision the coefficient of variation that is good enough
   */
  public Interval probability(int size, double precision, String method) {
    Mass rarer = measure(size, precision);
    double predicted = Particles.mass(predicted());
    double possible = Particles.mass(particles());
    double sure = Particles.mass(particles().stream().filter(p -> p.margin().high() < 0).toList());
    double unit = predicted > 0 ? rarer.value / predicted : 1;
    double low = rarer.value - StrictMath.hypot(rarer.margin, unit * (predicted - sure));
    double high = rarer.value + StrictMath.hypot(rarer.margin, unit * (possible - predicted));
    double defined = Math.max(0, 1 - rarer.undefined);
    Interval estimate =
        mostlyFails
            ? clipped(defined - rarer.value, defined - high, defined - low, method)
            : clipped(rarer.value, low, high, method);
    return rarer.undefined <= rarer.margin
        ? estimate.orFailing(rarer.undefined)
        : estimate
            .orFailing(rarer.undefined)
            .noting(
                "The condition is undefined with a probability of "
                    + Figures.of(rarer.undefined, 2)
                    + ", which only the interval's upper end counts as failure.");
  }

  private Mass measure(int size, double precision) {
    List<TailIntegral.Particle> seen = predicted();
    double[] axis = Particles.axis(seen, dimension());
    if (seen.isEmpty()) {
      // The bound falls only with the number of points.
      return count(new Population(inputs, axis, Math.min(MOST_POINTS, 4 * size), random));
    }
    var population = new Population(inputs, axis, size, random);
    if (population.error(seen, 0) < WELL_SEEN * Particles.mass(seen)) {
      Mass counted = count(population);
      // Where one point outweighs the standard error, and matters, the copies may all have none.
      double heavy = Math.max(counted.margin / Population.STUDENT, precision * counted.value / 10);
      double sparse = population.error(seen, heavy);
      double reach = StrictMath.hypot(counted.margin, Student.LIMIT * sparse);
      if (reach < Student.LIMIT * precision * counted.value) {
        return new Mass(counted.value, reach, counted.undefined);
      }
    }
    TailIntegral fine =
        found.precision() <= precision
            ? found
            : integrate(physical -> Band.exactly(margin.at(physical)), precision);
    // A second search can miss a small island that the first one met.
    TailIntegral best = fine.estimate().value() > 0 ? fine : found;
    double value = best.estimate().value();
    return new Mass(
        value,
        Student.LIMIT * best.precision() * value,
        Particles.mass(best.particles().stream().filter(FailureRegion::isUndefined).toList()));
  }

  private Mass count(Population population) {
    double[] met =
        population.evaluate(
            physical -> {
              double value = margin.at(physical);
              return Double.isNaN(value) ? value : (value < 0) != mostlyFails ? 1 : 0;
            },
            monitor);
    Weighted whole = population.weigh(met);
    double[] copies = population.copies(met).stream().mapToDouble(copy -> copy.share(1)).toArray();
    double value = whole.share(1);
    return new Mass(
        value,
        value > 0 ? Population.margin(copies) : population.resolution(),
        whole.share(Double.NaN));
  }

  private TailIntegral integrate(Function<double[], Band> ofPhysical, double precision) {
    RareEventIntegrator.Integrand rarer =
        points ->
            Arrays.stream(points)
                .map(inputs::fromStandardNormal)
                .map(ofPhysical)
                .map(band -> mostlyFails ? band.times(-1).plus(-Double.MIN_VALUE) : band)
                .toArray(Band[]::new);
    return INTEGRATOR.probability(rarer, dimension(), precision, random.nextLong(), monitor);
  }

  private List<TailIntegral.Particle> predicted() {
    return found.particles().stream().filter(particle -> particle.margin().value() < 0).toList();
  }

  private int dimension() {
    return inputs.variables().size();
  }

  /** The integrator gives an undefined margin the band of all numbers. */
  private static boolean isUndefined(TailIntegral.Particle particle) {
    return particle.margin().low() == Double.NEGATIVE_INFINITY
        && particle.margin().value() == Double.POSITIVE_INFINITY;
  }

  /** A probability is never given as 0. */
  private static Interval clipped(double value, double low, double high, String method) {
    return Interval.of(
        value > 0 ? Math.min(1, value) : Double.NaN, Math.max(0, low), Math.min(1, high), method);
  }
}
