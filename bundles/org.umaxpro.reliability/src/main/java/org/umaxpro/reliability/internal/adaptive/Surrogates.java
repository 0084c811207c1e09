package org.umaxpro.reliability.internal.adaptive;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.api.analysis.SurrogateFitter;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.reliability.ReliabilityProblem;

/** Decides what to fit for each mode, and fits each margin or response once for all goals. */
final class Surrogates {
  /** A mode that reads more responses than this gets one surrogate, of its margin. */
  private static final int MOST_RESPONSES = 4;

  /** The first runs are spread over everything, and so give a margin's size. */
  private static final int SIZING_RUNS = 16;

  private final InputModel inputs;
  private final int responses;
  private final SurrogateFitter fitter;
  private final Monitor monitor;
  private final Map<LimitState, Learner> ofModes = new HashMap<>();
  private final Map<Integer, Learner> ofResponses = new HashMap<>();

  Surrogates(ReliabilityProblem problem, SurrogateFitter fitter, Monitor monitor) {
    this.fitter = fitter;
    this.monitor = monitor;
    inputs = problem.inputs();
    responses = problem.responses().size();
  }

  /** Returns nothing if too few runs have succeeded. */
  Optional<SystemMargin> margin(Goal goal, List<Run> runs) {
    List<LimitState> modes = goal.state().modes();
    List<ModeFit> fits =
        modes.stream()
            .map(
                mode -> goal instanceof Goal.Percentile ? composed(mode, runs, 1) : fit(mode, runs))
            .flatMap(Optional::stream)
            .toList();
    return fits.size() < modes.size()
        ? Optional.empty()
        : Optional.of(new SystemMargin(inputs, goal.state(), fits));
  }

  private Optional<ModeFit> fit(LimitState mode, List<Run> runs) {
    List<Run> first =
        runs.stream().filter(run -> Double.isFinite(run.margin(mode))).limit(SIZING_RUNS).toList();
    double typical = Learner.median(first.stream().mapToDouble(run -> Math.abs(run.margin(mode))));
    double size = typical > 0 ? typical : 1;
    int read = mode.responses(responses).length;
    if (read > MOST_RESPONSES || (read == 1 && mode.isGraded() && ignoresInputs(mode, first))) {
      return ofModes
          .computeIfAbsent(
              mode, unused -> new Learner(run -> run.margin(mode), true, inputs, fitter, monitor))
          .fit(runs)
          .map(fit -> new ModeFit.Direct(List.of(fit), size));
    }
    return composed(mode, runs, size);
  }

  private static boolean ignoresInputs(LimitState mode, List<Run> runs) {
    return runs.stream()
        .allMatch(
            run ->
                ModeFit.margin(mode, runs.get(0).physical(), run.responses()) == run.margin(mode));
  }

  private Optional<ModeFit> composed(LimitState mode, List<Run> runs, double size) {
    List<Integer> read = Arrays.stream(mode.responses(responses)).boxed().toList();
    List<Fit> fits =
        read.stream().flatMap(response -> learner(response).fit(runs).stream()).toList();
    return fits.size() < read.size()
        ? Optional.empty()
        : Optional.of(new ModeFit.Composed(mode, read, responses, fits, size));
  }

  private Learner learner(int response) {
    return ofResponses.computeIfAbsent(
        response,
        unused -> new Learner(run -> run.responses()[response], false, inputs, fitter, monitor));
  }
}
