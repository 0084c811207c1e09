package org.umaxpro.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.api.input.InputModelFactory;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.study.FunctionModel;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.api.study.Studies;
import org.umaxpro.api.study.StudyDefinition;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.internal.service.Services;

class ResultLinesIT {
  @TempDir Path folder;

  @Test
  void answersComeFirstAndEveryEstimateKeepsItsIntervalAndNotes() throws IOException {
    var x = Variable.of("x", Services.required(InputModelFactory.class).uniform(0, 1));
    var study =
        StudyDefinition.of("Bar", List.of(x))
            .withModel(FunctionModel.of("g", point -> point.get("x")).withVersion("1"))
            .withDesign(64, 1)
            .withFailure("never", "g < -1");
    StudyResult result =
        Services.required(Studies.class)
            .define(study)
            .run(folder, RunOptions.defaults(), Monitor.NONE);
    Summary summary = result.summary().orElseThrow();

    List<String> lines = ResultLines.of(result);

    // With no failure in 64 runs, the bound is 1 - 0.05^(1/64).
    assertThat(lines.get(1)).startsWith("failure/never/answer in [0, 0.04573] NOT VERIFIED.");
    assertThat(lines)
        .contains("failure/never/probability in [0, 0.04573]")
        .anyMatch(line -> line.matches("responses/g/mean = 0\\.[45]\\d* \\[0\\.4\\d*, 0\\.5\\d*]"))
        .contains(
            "  failure/never/probability: " + summary.failureProbability("never").notes().get(0))
        .containsAll(summary.notes());
  }
}
