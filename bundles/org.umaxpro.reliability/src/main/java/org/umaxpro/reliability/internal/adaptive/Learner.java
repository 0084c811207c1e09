package org.umaxpro.reliability.internal.adaptive;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.SurrogateFitter;
import org.umaxpro.api.analysis.SurrogateMargin;
import org.umaxpro.api.input.InputModel;

/**
 * Fits the surrogate of a margin or a response to a growing list of runs. A search from nothing is
 * dear, so it is made only on the first runs up to a rung of a fixed ladder, and then carried to
 * all of them. The fit thus depends on the runs alone, and not on where the method was interrupted.
 */
final class Learner {
  private static final double RUNG_GROWTH = 1.2;

  /** Of a larger study, so many of the most telling runs are used, and as many of the first. */
  private static final int ENOUGH_OTHERS = 150;

  private final ToDoubleFunction<Run> quantity;
  private final boolean signed;
  private final InputModel inputs;
  private final SurrogateFitter fitter;
  private final Monitor monitor;
  private final Map<Integer, SurrogateMargin> rungs = new HashMap<>();
  private final NavigableMap<Integer, Fit> recent = new TreeMap<>();
  private List<Run> known = List.of();

  /**
   * Prepares to fit.
   *
   * @param quantity what to learn; not finite for a run that does not have it
   * @param signed whether it is a margin, which matters most at 0, and not where the runs gather
   */
  Learner(
      ToDoubleFunction<Run> quantity,
      boolean signed,
      InputModel inputs,
      SurrogateFitter fitter,
      Monitor monitor) {
    this.quantity = quantity;
    this.signed = signed;
    this.inputs = inputs;
    this.fitter = fitter;
    this.monitor = monitor;
  }

  /** Returns nothing if too few runs have the quantity. */
  Optional<Fit> fit(List<Run> runs) {
    List<Run> usable = usable(runs);
    if (usable.size() < fewest()) {
      return Optional.empty();
    }
    forgetUnlessContinued(usable);
    Fit fit = recent.computeIfAbsent(usable.size(), unused -> carried(usable));
    recent.headMap(usable.size() - 2 * StoppingRule.LOOK_BACK).clear();
    return Optional.of(fit);
  }

  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }

  private int fewest() {
    return inputs.variables().size() + 2;
  }

  /** A run that ends late changes the list in its middle. */
  private void forgetUnlessContinued(List<Run> usable) {
    boolean continued =
        IntStream.range(0, Math.min(known.size(), usable.size()))
            .allMatch(i -> Arrays.equals(known.get(i).physical(), usable.get(i).physical()));
    if (!continued) {
      rungs.clear();
      recent.clear();
    }
    known = continued && known.size() > usable.size() ? known : usable;
  }

  private Fit carried(List<Run> runs) {
    int rung = fewest();
    while (Math.ceil(rung * RUNG_GROWTH) <= runs.size()) {
      rung = (int) Math.ceil(rung * RUNG_GROWTH);
    }
    List<Run> first = runs.subList(0, rung);
    SurrogateMargin surrogate =
        rungs.computeIfAbsent(
            rung, n -> fitter.fitMargin(inputs, points(first), values(first), monitor));
    if (rung < runs.size()) {
      surrogate = surrogate.refit(points(runs), values(runs), monitor);
    }
    return new Fit(surrogate, centre(runs));
  }

  private List<Run> usable(List<Run> runs) {
    List<Run> usable =
        runs.stream().filter(run -> Double.isFinite(quantity.applyAsDouble(run))).toList();
    List<Run> others = usable.stream().filter(run -> !run.own()).toList();
    if (others.size() <= 2 * ENOUGH_OTHERS) {
      return usable;
    }
    double centre = centre(others);
    Comparator<Run> central =
        Comparator.comparingDouble(run -> Math.abs(quantity.applyAsDouble(run) - centre));
    Set<Run> kept = new HashSet<>(others.subList(0, ENOUGH_OTHERS));
    others.stream()
        .sorted(signed ? central : central.reversed())
        .limit(ENOUGH_OTHERS)
        .forEach(kept::add);
    return usable.stream().filter(run -> run.own() || kept.contains(run)).toList();
  }

  private static double[][] points(List<Run> runs) {
    return runs.stream().map(Run::physical).toArray(double[][]::new);
  }

  private double[] values(List<Run> runs) {
    double centre = centre(runs);
    return runs.stream().mapToDouble(run -> quantity.applyAsDouble(run) - centre).toArray();
  }

  private double centre(List<Run> runs) {
    return signed ? 0 : median(runs.stream().mapToDouble(quantity));
  }
}
