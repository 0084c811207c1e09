package org.umaxpro.reliability.internal.adaptive;

import java.util.ArrayList;
import java.util.List;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.input.InputModel;

/**
 * A finished run.
 *
 * @param u where it lies in standard normal space
 * @param own whether this method chose it
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and compared by identity.
record Run(double[] physical, double[] u, double[] responses, boolean succeeded, boolean own) {
  /** Returns the runs that have ended, in the order in which they were chosen. */
  static List<Run> finished(InputModel inputs, Runs runs) {
    List<Run> finished = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      if (runs.status(i) != Runs.Status.MISSING) {
        double[] physical = runs.inputs(i);
        finished.add(
            new Run(
                physical,
                Points.standard(inputs, physical),
                runs.responses(i),
                runs.status(i) == Runs.Status.OK,
                runs.role(i).equals(AdaptiveMethod.ID)));
      }
    }
    return finished;
  }

  /** Returns NaN if the run failed, or the margin is undefined. */
  double margin(LimitState state) {
    return succeeded ? state.margin(physical, responses) : Double.NaN;
  }
}
