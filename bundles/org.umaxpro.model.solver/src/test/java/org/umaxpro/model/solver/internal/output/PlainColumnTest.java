package org.umaxpro.model.solver.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.RunFailedException;

/** A host that has the solver bundle without the table service. */
class PlainColumnTest {
  @TempDir Path folder;

  private double[] column(String text, String column) throws Exception {
    var findings = new Findings.Listed();
    new TableExtractor(Setting.of(column), Optional.empty(), null)
        .extract(Files.writeString(folder.resolve("out"), text.replace('/', '\n')), findings);
    return findings.values();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time;u/0;0,5/1;-4,5",
        "Job A/\"t\", \"U\"/0, 0.5/1, -4.5",
        "# t u/ 1  5.0D-01/# step/ 2 -4.5",
        "t\tu/0\t.5/1\t-4.5"
      })
  void whatProgramsPrintIsRead(String text) throws Exception {
    assertThat(column(text, "u")).containsExactly(0.5, -4.5);
    assertThat(column(text, "2")).containsExactly(0.5, -4.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "t,u",
        "u/0,5",
        "t u/a 1 2",
        "t,u/0,1/diverged",
        "t,u/0,NaN",
        "t,u/1,2/Total,2"
      })
  void anythingElseFailsTheRun(String text) {
    assertThatThrownBy(() -> column(text, "u")).isInstanceOf(RunFailedException.class);
  }
}
