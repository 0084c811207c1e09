package org.umaxpro.model.solver.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.umaxpro.api.model.Curve;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.api.model.RunOutput;
import org.umaxpro.internal.model.Fingerprint;
import org.umaxpro.internal.run.Excerpts;
import org.umaxpro.model.solver.internal.output.OutputFiles;
import org.umaxpro.model.solver.internal.output.RegexExtractor;
import org.umaxpro.model.solver.internal.program.ExitCodes;
import org.umaxpro.model.solver.internal.program.Program;
import org.umaxpro.model.solver.internal.program.ProgramModel;
import org.umaxpro.model.solver.internal.program.Readings;

/** A program whose responses are found in its output. */
final class CommandModel extends ProgramModel {
  private final Readings<CommandResponse> responses;
  private final ExitCodes exitCodes;
  private final Optional<RegexExtractor> failure;

  CommandModel(
      Program program,
      Readings<CommandResponse> responses,
      ExitCodes exitCodes,
      Optional<RegexExtractor> failure,
      Fingerprint fingerprint) {
    super(program, responses.all(), fingerprint);
    this.responses = responses;
    this.exitCodes = exitCodes;
    this.failure = failure;
  }

  @Override
  protected Map<String, String> ownParts(Program program) {
    return Map.of(
        "the model's type", CommandModelType.ID,
        "the command", program.commandDigest(),
        "exit_codes", exitCodes.good().toString(),
        "fail_on", failure.map(RegexExtractor::expression).orElse(""));
  }

  @Override
  protected void checkEnd(Path folder, int exitCode) throws IOException, RunFailedException {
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
  }

  @Override
  protected RunOutput read(Path folder, Set<String> names) throws IOException, RunFailedException {
    return responses.read(names, wanted -> extract(folder, wanted));
  }

  private static RunOutput extract(Path folder, Map<String, CommandResponse> wanted)
      throws IOException, RunFailedException {
    Map<String, Double> numbers = new LinkedHashMap<>();
    Map<String, Curve> curves = new LinkedHashMap<>();
    for (Map.Entry<String, CommandResponse> entry : wanted.entrySet()) {
      String name = entry.getKey();
      CommandResponse response = entry.getValue();
      Path file = OutputFiles.require(folder, response.file(), response.extractor().maxBytes());
      try {
        if (response.isCurve()) {
          curves.put(name, response.curve(file));
        } else {
          numbers.put(name, response.number(file));
        }
      } catch (RunFailedException e) {
        String errors = Excerpts.tail(folder.resolve(STDERR));
        throw new RunFailedException(
            name
                + " in "
                + response.file()
                + ": "
                + e.reason()
                + (errors.isEmpty() ? "" : "; stderr: " + errors));
      }
    }
    return RunOutput.of(numbers, curves);
  }
}
