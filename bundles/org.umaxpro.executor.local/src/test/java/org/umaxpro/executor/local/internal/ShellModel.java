package org.umaxpro.executor.local.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.Invocation;
import org.umaxpro.api.model.Run;
import org.umaxpro.api.model.RunFailedException;

/** A shell script that gets the run's number as $1 and prints its one response. */
record ShellModel(String fingerprint, Duration timeout) implements ExternalModel {
  ShellModel(String script) {
    this(script, Duration.ofMinutes(2));
  }

  @Override
  public List<String> responses() {
    return List.of("y");
  }

  @Override
  public Invocation prepare(Run run, Path folder) {
    return Invocation.of(List.of("sh", "-c", fingerprint, "sh", Integer.toString(run.number())))
        .withTimeout(timeout);
  }

  @Override
  public Map<String, Double> collect(Path folder, int exitCode)
      throws IOException, RunFailedException {
    if (exitCode != 0) {
      throw new RunFailedException("exit code " + exitCode);
    }
    return Map.of("y", Double.valueOf(Files.readString(folder.resolve(STDOUT))));
  }
}
