package org.umaxpro.model.solver.internal.calculix;

import java.io.IOException;
import java.util.List;
import org.umaxpro.api.model.Curve;
import org.umaxpro.api.model.RunFailedException;

/** A file of ccx's results. Only where they lie is held in memory. */
interface ResultFile {
  /** The largest .dat or .frd file. */
  long MAX_BYTES = 16L << 30;

  /** Where the rows of one output at one total time start. */
  record Printout(double time, long offset) {}

  /** Takes a row, whose columns are in the order of the .dat file. */
  @FunctionalInterface
  interface Rows {
    void take(double[] row) throws RunFailedException;
  }

  /** Returns the printouts of an output in a step, in their order. */
  List<Printout> printouts(Output output, Step step) throws RunFailedException;

  /** Streams the rows of a printout. */
  void read(Output output, Printout printout, Rows rows) throws IOException, RunFailedException;

  /** Keeps an index within what one curve can hold. */
  static void checkRoom(List<?> printouts) throws RunFailedException {
    if (printouts.size() >= Curve.MAX_POINTS) {
      throw new RunFailedException(
          "CalculiX gave a result more than "
              + Curve.MAX_POINTS
              + " times; raise FREQUENCY on its card");
    }
  }
}
