package org.umaxpro.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.api.study.Studies;
import org.umaxpro.internal.service.Services;

/** The studies and result folders that release 1.0.0 wrote. They must never be regenerated. */
public final class Format1 {
  public static final Path FIXTURES =
      Umaxpro.ROOT.resolve("integration-tests/src/test/resources/format-1");

  private Format1() {}

  /** Copies a study with its result folders, and returns the copy. */
  public static Path copy(String study, Path folder) throws IOException {
    return Folders.copySources(FIXTURES.resolve(study), folder.resolve(study));
  }

  /** Runs or resumes a study in this process. */
  public static void run(Path study, String results) throws IOException {
    Services.required(Studies.class)
        .read(study.resolve("study.yaml"))
        .run(study.resolve(results), RunOptions.defaults(), Monitor.NONE);
  }

  /** Adds runs in this process. */
  public static void extend(Path results, int added) throws IOException {
    Services.required(Studies.class)
        .open(results)
        .extend(added, RunOptions.defaults(), Monitor.NONE);
  }

  /** Asserts that a folder has the runs of the study's finished fixture, and some after them. */
  public static void assertHasStoredRuns(String study, Path results, int added) throws IOException {
    List<String> stored = Files.readAllLines(FIXTURES.resolve(study).resolve("results/runs.csv"));
    List<String> now = Files.readAllLines(results.resolve("runs.csv"));
    assertThat(now).hasSize(stored.size() + added).startsWith(stored.toArray(String[]::new));
    assertThat(now.subList(1, now.size())).allMatch(row -> row.contains(",ok"));
  }
}
