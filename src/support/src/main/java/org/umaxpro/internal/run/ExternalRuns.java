package org.umaxpro.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.Invocation;
import org.umaxpro.api.model.Run;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.api.model.RunOutput;
import org.umaxpro.internal.file.DurableFiles;
import org.umaxpro.internal.text.Figures;

/** The steps of an external run that are the same wherever its program is started. */
public final class ExternalRuns {
  private ExternalRuns() {}

  /** Writes a run's input into a new folder, in which nothing of an earlier attempt is left. */
  public static Invocation prepare(ExternalModel model, Run run, Path folder)
      throws IOException, RunFailedException {
    DurableFiles.deleteTree(folder);
    Files.createDirectories(folder);
    return model.prepare(run, folder);
  }

  /**
   * Reads the responses of a program that has ended.
   *
   * @throws FullDiskException if a full disk may have cut it short
   */
  public static RunOutput collect(ExternalModel model, Path folder, int exitCode)
      throws IOException, RunFailedException {
    Optional<String> notice = SignalNotice.in(folder.resolve(ExternalModel.STDERR));
    if (notice.isPresent()) {
      throw new RunFailedException(SignalNotice.reason(notice.get()));
    }
    try {
      RunOutput responses = model.collectOutput(folder, exitCode);
      FullDisk.checkAfterSuccess(folder);
      return responses;
    } catch (RunFailedException e) {
      FullDisk.checkAfterFailure(folder, e.reason());
      throw e;
    }
  }

  /** Returns the reason for a run that passed its model's timeout. */
  public static String timedOut(Duration limit, Path folder) {
    return "timed out after "
        + Figures.of(limit.toMillis() / 1e3)
        + " s"
        + Excerpts.lastWords(folder);
  }

  /** Reads the file in which a wrapper script noted the exit code; empty until it is complete. */
  public static OptionalInt exitCode(Path file) throws IOException {
    try {
      String text = new String(Files.readAllBytes(file), UTF_8);
      return text.matches("\\d{1,3}\n")
          ? OptionalInt.of(Integer.parseInt(text.strip()))
          : OptionalInt.empty();
    } catch (NoSuchFileException notYet) {
      return OptionalInt.empty();
    }
  }
}
