package org.umaxpro.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ResultLinesTest {
  @Test
  void anEstimateComesWithItsIntervalAndNotes() {
    var mean = Map.of("value", 0.47231, "low", 0.47, "high", 0.48, "notes", List.of("Rough."));

    assertThat(ResultLines.estimates("responses", Map.of("g", Map.of("mean", mean))))
        .containsExactly("responses/g/mean = 0.4723 [0.47, 0.48]", "  responses/g/mean: Rough.");
  }

  @Test
  void aProbabilityWithNoFailureSeenIsGivenByItsBounds() {
    var probability = Map.of("value", Double.NaN, "low", 0.0, "high", 0.0457);

    assertThat(ResultLines.estimates("p", probability)).containsExactly("p in [0, 0.0457]");
  }

  @Test
  void notesOnTheWholeAnalysisAreKept() {
    assertThat(ResultLines.estimates("", Map.of("notes", List.of("Conditional on success."))))
        .containsExactly("Conditional on success.");
  }
}
