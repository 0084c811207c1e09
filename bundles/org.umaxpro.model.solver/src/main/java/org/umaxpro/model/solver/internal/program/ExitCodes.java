package org.umaxpro.model.solver.internal.program;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.model.Lists;
import org.umaxpro.internal.run.Excerpts;

/** The exit codes with which a program has succeeded. */
public record ExitCodes(Set<Integer> good) {
  /** Only 0. */
  public static final ExitCodes ZERO = new ExitCodes(Set.of(0));

  private static final Map<Integer, String> MEANINGS =
      Map.of(
          126, "not executable",
          127, "a program was not found",
          134, "aborted",
          136, "arithmetic error",
          137, "killed, as when memory runs out",
          139, "segmentation fault",
          143, "terminated");

  /** Reads the key {@code exit_codes}. */
  public static ExitCodes read(Setting section) {
    Set<Integer> listed = new TreeSet<>();
    section
        .find("exit_codes")
        .map(Lists::items)
        .orElse(List.of())
        .forEach(code -> listed.add(code.asInt(0, Integer.MAX_VALUE)));
    return listed.isEmpty() ? ZERO : new ExitCodes(listed);
  }

  /** Fails a run that ended otherwise, with the program's last words. */
  public void check(int exitCode, Path folder) throws RunFailedException {
    if (!good.contains(exitCode)) {
      throw new RunFailedException(describe(exitCode) + Excerpts.lastWords(folder));
    }
  }

  /** Names an exit code, with its usual meaning. */
  public static String describe(int exitCode) {
    String meaning = MEANINGS.get(exitCode);
    return "exit code " + exitCode + (meaning == null ? "" : " (" + meaning + ")");
  }
}
