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
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.api.analysis.SurrogateFitter;
import org.umaxpro.api.analysis.SurrogateMargin;
import org.umaxpro.api.input.InputModel;

/**
 * Fits the surrogate of one mode to a growing list of runs. A search from nothing is dear, so it is
 * made only on the first runs up to a rung of a fixed ladder, and then carried to all of them. The
 * fit thus depends on the runs alone, and not on where the method was interrupted.
 */
final class ModeLearner {
  private static final double RUNG_GROWTH = 1.2;

  /** Of a larger study, so many runs nearest to failure are used, and as many of the first. */
  private static final int ENOUGH_OTHERS = 150;

  /** The first runs are spread over everything, and so give the margin's size. */
  private static final int SIZING_RUNS = 16;

  private final LimitState mode;
  private final boolean centred;
  private final InputModel inputs;
  private final SurrogateFitter fitter;
  private final Monitor monitor;
  private final Map<Integer, SurrogateMargin> rungs = new HashMap<>();
  private final NavigableMap<Integer, ModeFit> recent = new TreeMap<>();
  private List<Run> known = List.of();

  /**
   * Prepares to fit.
   *
   * @param centred whether the margin is a response, of which the middle runs matter and not 0
   */
  ModeLearner(
      LimitState mode,
      boolean centred,
      InputModel inputs,
      SurrogateFitter fitter,
      Monitor monitor) {
    this.mode = mode;
    this.centred = centred;
    this.inputs = inputs;
    this.fitter = fitter;
    this.monitor = monitor;
  }

  /** Returns nothing if too few runs have a margin. */
  Optional<ModeFit> fit(List<Run> runs) {
    if (mode.declaresResponses() && mode.responses(0).length == 0) {
      int responses = runs.isEmpty() ? 0 : runs.get(0).responses().length;
      return Optional.of(ModeFit.exact(mode, responses, size(usable(runs))));
    }
    List<Run> usable = usable(runs);
    if (usable.size() < fewest()) {
      return Optional.empty();
    }
    forgetUnlessContinued(usable);
    ModeFit fit = recent.computeIfAbsent(usable.size(), unused -> carried(usable));
    recent.headMap(usable.size() - 2 * StoppingRule.LOOK_BACK).clear();
    return Optional.of(fit);
  }

  private int fewest() {
    return inputs.variables().size() + 2;
  }

  /** A run that ends late, or a new choice among many, changes the list in its middle. */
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

  private ModeFit carried(List<Run> runs) {
    int rung = fewest();
    while (Math.ceil(rung * RUNG_GROWTH) <= runs.size()) {
      rung = (int) Math.ceil(rung * RUNG_GROWTH);
    }
    List<Run> first = runs.subList(0, rung);
    SurrogateMargin surrogate =
        rungs.computeIfAbsent(
            rung, n -> fitter.fitMargin(inputs, points(first), margins(first), monitor));
    if (rung < runs.size()) {
      surrogate = surrogate.refit(points(runs), margins(runs), monitor);
    }
    return ModeFit.predicted(surrogate, centre(runs), size(runs));
  }

  private List<Run> usable(List<Run> runs) {
    List<Run> usable = runs.stream().filter(run -> Double.isFinite(run.margin(mode))).toList();
    List<Run> others = usable.stream().filter(run -> !run.own()).toList();
    if (others.size() <= 2 * ENOUGH_OTHERS) {
      return usable;
    }
    double centre = centre(others);
    Comparator<Run> byMargin =
        Comparator.comparingDouble(run -> Math.abs(run.margin(mode) - centre));
    Set<Run> kept = new HashSet<>(others.subList(0, ENOUGH_OTHERS));
    others.stream()
        .sorted(centred ? byMargin.reversed() : byMargin)
        .limit(ENOUGH_OTHERS)
        .forEach(kept::add);
    return usable.stream().filter(run -> run.own() || kept.contains(run)).toList();
  }

  private static double[][] points(List<Run> runs) {
    return runs.stream().map(Run::physical).toArray(double[][]::new);
  }

  private double[] margins(List<Run> runs) {
    double centre = centre(runs);
    return runs.stream().mapToDouble(run -> run.margin(mode) - centre).toArray();
  }

  private double centre(List<Run> runs) {
    return centred ? median(runs.stream().mapToDouble(run -> run.margin(mode))) : 0;
  }

  private double size(List<Run> runs) {
    double size =
        median(runs.stream().limit(SIZING_RUNS).mapToDouble(run -> Math.abs(run.margin(mode))));
    return size > 0 && !centred ? size : 1;
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }
}
