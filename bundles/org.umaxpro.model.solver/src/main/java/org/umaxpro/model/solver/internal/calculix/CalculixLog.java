package org.umaxpro.model.solver.internal.calculix;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.run.Excerpts;
import org.umaxpro.model.solver.internal.output.FileCursor;
import org.umaxpro.model.solver.internal.output.OutputFiles;
import org.umaxpro.model.solver.internal.program.ExitCodes;

/** Judges a run by what ccx said, since it exits with 0 after many of its errors. */
final class CalculixLog {
  private static final int ERROR_LINES = 6;

  private final List<String> error = new ArrayList<>();
  private boolean finished;

  private CalculixLog() {}

  static void check(Path folder, int exitCode) throws IOException, RunFailedException {
    var log = new CalculixLog();
    for (String stream : List.of(ExternalModel.STDOUT, ExternalModel.STDERR)) {
      if (log.error.isEmpty() && Files.isRegularFile(folder.resolve(stream))) {
        log.read(folder.resolve(stream));
      }
    }
    if (!log.error.isEmpty()) {
      throw new RunFailedException("CalculiX: " + Excerpts.start(String.join(" ", log.error)));
    }
    if (exitCode == 255) {
      throw new RunFailedException(
          "CalculiX stopped with exit code 255, as it does when the stiffness matrix is singular;"
              + " check the supports (*BOUNDARY), and whether the load exceeds the capacity"
              + Excerpts.lastWords(folder));
    }
    ExitCodes.ZERO.check(exitCode, folder);
    if (!log.finished) {
      throw new RunFailedException("CalculiX did not finish its job" + Excerpts.lastWords(folder));
    }
  }

  /** Returns the number that ccx gave the deck's first step, which a restart makes more than 1. */
  static int firstStep(Path folder) throws IOException, RunFailedException {
    try (var cursor =
        new FileCursor(OutputFiles.require(folder, ExternalModel.STDOUT, Long.MAX_VALUE))) {
      for (String line; (line = cursor.line()) != null; ) {
        if (line.matches(" STEP +\\d{1,9}")) {
          return Integer.parseInt(line.substring(" STEP".length()).strip());
        }
      }
    }
    throw new RunFailedException("CalculiX did not say at which step it restarted");
  }

  /** Reads up to the end of the first error's message. */
  private void read(Path file) throws IOException {
    try (var cursor = new FileCursor(file)) {
      for (String line; error.size() < ERROR_LINES && (line = cursor.line()) != null; ) {
        finished |= line.contains("Job finished");
        if (!error.isEmpty() && line.isBlank()) {
          return;
        }
        if (!error.isEmpty() || line.contains("*ERROR")) {
          error.add(line);
        }
      }
    }
  }
}
