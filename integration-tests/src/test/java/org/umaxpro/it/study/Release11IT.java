package org.umaxpro.it.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.study.ResultFolder;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.api.study.Studies;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.api.study.StudySession;
import org.umaxpro.internal.service.Services;
import org.umaxpro.it.Folders;
import org.umaxpro.it.Umaxpro;

/**
 * What release 1.1.0 added to format 1 opens whole: chosen runs, responses read later, curves and
 * corrections. Users have such folders, so the fixtures must never be regenerated. In each, the
 * capacity is R.
 */
class Release11IT {
  private static final Path FIXTURES =
      Umaxpro.ROOT.resolve("integration-tests/src/test/resources/release-1.1");

  private final Studies studies = Services.required(Studies.class);
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"chosen", "elsewhere"})
  void everyRunIsThereWithItsRole(String study) throws IOException {
    Path results =
        Folders.copySources(FIXTURES.resolve(study), folder.resolve(study)).resolve("results");

    Runs runs = studies.open(results).analyze(Monitor.NONE).runs();

    for (String file : List.of("runs.csv", "journal.jsonl")) {
      assertThat(results.resolve(file))
          .hasSameTextualContentAs(FIXTURES.resolve(study + "/results/" + file));
    }
    assertThat(runs.withRole("adaptive").count(Runs.Status.OK)).isPositive();
    for (int run = 0; run < runs.size(); run++) {
      if (runs.status(run) == Runs.Status.OK) {
        assertThat(runs.response(run, 0)).isEqualTo(runs.input(run, 0));
      }
    }
  }

  @Test
  void aFolderWithCurvesGrowsWithoutRepeatingARun() throws IOException {
    Path results =
        Folders.copySources(FIXTURES.resolve("chosen"), folder.resolve("chosen"))
            .resolve("results");
    ResultFolder stored = studies.open(results);
    Runs before = stored.runs();

    StudyResult grown = stored.extend(1, RunOptions.defaults(), Monitor.NONE);

    assertThat(results.resolve("work").toFile().list())
        .hasSize(grown.runs().size() - before.size());
    assertThat(grown.curveBands().get("path").runs()).isEqualTo(7);
    assertThat(stored.curve("path", 2).orElseThrow().y()).containsExactly(0, before.input(1, 0));
  }

  @Test
  void theAwaitedBatchIsAskedForAgain() throws IOException {
    Path results =
        Folders.copySources(FIXTURES.resolve("elsewhere"), folder.resolve("elsewhere"))
            .resolve("results");

    try (StudySession session = studies.open(results).open(RunOptions.defaults(), Monitor.NONE)) {
      int missing = session.runs().count(Runs.Status.MISSING);
      assertThat(session.ask()).isNotEmpty().hasSize(missing);
    }
  }
}
