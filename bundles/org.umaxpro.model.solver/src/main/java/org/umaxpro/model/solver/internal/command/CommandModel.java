package org.umaxpro.model.solver.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.model.Fingerprint;
import org.umaxpro.internal.run.Excerpts;
import org.umaxpro.model.solver.internal.output.OutputFiles;
import org.umaxpro.model.solver.internal.output.RegexExtractor;
import org.umaxpro.model.solver.internal.program.ExitCodes;
import org.umaxpro.model.solver.internal.program.Program;
import org.umaxpro.model.solver.internal.program.ProgramModel;

/** A program whose responses are found in its output. */
final class CommandModel extends ProgramModel {
  private final Map<String, CommandResponse> responses;
  private final ExitCodes exitCodes;
  private final Optional<RegexExtractor> failure;

  CommandModel(
      Program program,
      Map<String, CommandResponse> responses,
      ExitCodes exitCodes,
      Optional<RegexExtractor> failure,
      Fingerprint fingerprint) {
    super(program, responses.keySet(), fingerprint);
    this.responses = responses;
    this.exitCodes = exitCodes;
    this.failure = failure;
  }

  @Override
  public Map<String, Double> collect(Path folder, int exitCode)
      throws IOException, RunFailedException {
    exitCodes.check(exitCode, folder);
    if (failure.isPresent()) {
      for (String stream : List.of(STDERR, STDOUT)) {
        Path file = OutputFiles.require(folder, stream, failure.get().maxBytes());
        Optional<String> complaint = failure.get().firstMatch(file);
        if (complaint.isPresent()) {
          throw new RunFailedException("the program said: " + Excerpts.start(complaint.get()));
        }
      }
    }
    Map<String, Double> values = new LinkedHashMap<>();
    for (Map.Entry<String, CommandResponse> response : responses.entrySet()) {
      values.put(response.getKey(), response.getValue().collect(response.getKey(), folder));
    }
    return values;
  }
}
