package org.umaxpro.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.osgi.framework.BundleException;

/**
 * Runs the common commands once, in the working directory, so that the start script can archive the
 * classes they load. It has its own studies, since a user may have edited the examples.
 */
public final class Rehearsal {
  private static final String PROBLEM =
      """
      variables:
        r: {distribution: lognormal, mean: 10, cov: 10%, characteristic: {percentile: 5}}
        s: {distribution: gumbel, mean: 5, std: 1}
      analysis: {percentiles: [95], failure: {breaks: y > r}}
      sampling: {n: 8, seed: 1, effort: quick}
      """;
  private static final String FORMULA =
      """
      model: {type: formula, responses: {y: 2*s}}
      reliability: {method: form}
      """;
  private static final String PROGRAM =
      """
      model: {type: command, command: [echo, "{{s}}"], responses: {y: {regex: '(\\S+)'}}}
      """;
  private static final List<String> LINES =
      List.of(
          "sample -n 8 -d 2 --effort quick -o design.csv",
          "sample -n 8 -d 2 --effort quick -o design.csv --kernel scalar",
          "sample program.yaml -o inputs.csv",
          "check formula.yaml",
          "run formula.yaml",
          "run program.yaml",
          "status program-results",
          "analyze problem.yaml program-results/runs.csv");

  private Rehearsal() {}

  public static void main(String[] args) throws IOException, BundleException {
    Files.writeString(Path.of("problem.yaml"), PROBLEM);
    Files.writeString(Path.of("formula.yaml"), PROBLEM + FORMULA);
    Files.writeString(Path.of("program.yaml"), PROBLEM + PROGRAM);
    // One whole start, and one Felix for all the rest.
    Main.run(List.of("list"));
    try (Container container = Container.boot(Installation.current(), Selection.all(), false)) {
      for (String line : LINES) {
        int code = container.command().applyAsInt(line.split(" ", -1));
        System.err.println(line + ": exit code " + code);
      }
    }
  }
}
