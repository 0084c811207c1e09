package org.umaxpro.model.solver.internal.calculix;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.model.solver.internal.output.OutputFiles;

/** The total time at which each step ended, from the .sta file. The .dat file names no steps. */
final class StepTimes {
  private static final Pattern INCREMENT =
      Pattern.compile("\\s*(\\d{1,9})\\s+\\d+\\s+\\d+\\s+\\d+\\s.*");

  private StepTimes() {}

  static Map<Integer, Double> read(Path file) throws IOException, RunFailedException {
    Map<Integer, Double> ends = new HashMap<>();
    if (Files.isRegularFile(file)) {
      OutputFiles.lines(
          file,
          line -> {
            // An attempt that did not converge is marked with U, and so does not match.
            Matcher increment = INCREMENT.matcher(line);
            if (increment.matches() && ends.size() < 100_000) {
              String times = line.replaceFirst("(\\s*\\d+){4}\\s", "");
              ends.put(Integer.valueOf(increment.group(1)), DatRows.reals(times, 1)[0]);
            }
            return true;
          });
    }
    return ends;
  }
}
