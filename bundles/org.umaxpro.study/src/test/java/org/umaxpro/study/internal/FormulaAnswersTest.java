package org.umaxpro.study.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.umaxpro.api.analysis.FailureSummary;

/** Study files without a reliability section, whose formulas give the answers. */
@Tag("slow")
class FormulaAnswersTest extends StudyFixture {
  private Map<String, FailureSummary> failures(String file) throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/estimates/" + file)) {
      String text =
          edit(new String(in.readAllBytes(), UTF_8), "surrogate: true", "surrogate: false");
      return run(edit(text, "sampling: {", "sampling: {sampler: lhs, "))
          .summary()
          .orElseThrow()
          .failures();
    }
  }

  /** Each of three independent modes has an index of 5. */
  @Test
  void aUnionIsThreeTimesAsLikelyAsItsMember() throws IOException {
    Map<String, FailureSummary> failures = failures("series.yaml");

    assertThat(failures.get("one").answer().value()).isCloseTo(2.8665e-7, withinPercentage(4));
    assertThat(failures.get("any").answer().value()).isCloseTo(8.5995e-7, withinPercentage(4));
    assertThat(failures.get("any").condition().limitState().modes()).hasSize(3);
  }

  /** The reference is OpenTURNS. The Sobol indices rank these two the other way round. */
  @Test
  void theLoadDrivesTheBeamToFailure() throws IOException {
    FailureSummary bending = failures("beam.yaml").get("bending");

    assertThat(bending.beta().value()).isCloseTo(3.91, within(0.01));
    assertThat(bending.importance().get("Q")).isCloseTo(0.63, within(0.05));
    assertThat(bending.importance().get("θ_R")).isCloseTo(0.11, within(0.05));
  }
}
