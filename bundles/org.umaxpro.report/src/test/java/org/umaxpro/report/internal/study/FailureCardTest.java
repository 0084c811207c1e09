package org.umaxpro.report.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.umaxpro.internal.tree.Tree;

class FailureCardTest {
  private final Footnotes footnotes = new Footnotes(List.of("Said at the top."));

  @Test
  void theMorePreciseOfTwoAgreeingEstimatesIsNamed() {
    assertThat(card(surrogate(0.005, 0.007, true))).contains("agree", "the more precise");
  }

  @Test
  void disagreementIsSaidPlainly() {
    assertThat(card(surrogate(0.2, 0.3, true))).contains("do not overlap").doesNotContain("agree");
  }

  @Test
  void aPoorOrExtrapolatedSurrogateIsNeverRecommended() {
    assertThat(card(surrogate(0.005, 0.007, false))).contains("poor fit").doesNotContain("precise");
    Map<String, Object> beyond = surrogate(0.005, 0.007, true);
    Tree.map(beyond, "probability").put("extrapolated", true);
    assertThat(card(beyond)).contains("extrapolated").doesNotContain("precise");
  }

  @Test
  void noProbabilityIsZeroAndEachNoteIsPrintedOnce() {
    assertThat(card(Map.of()) + card(Map.of()))
        .contains("&lt; 0.046", "up to 0.046", "[1]")
        .doesNotContain("0 to", "[2]");
    assertThat(footnotes.list().toString()).containsOnlyOnce("Only a bound.").doesNotContain("top");
  }

  private String card(Map<String, Object> surrogate) {
    List<String> notes = List.of("Only a bound.", "Said at the top.");
    var counted = Tree.of("value", Double.NaN, "low", 0.0, "high", 0.0457, "notes", notes);
    var failure = Tree.of("count", 0, "probability", counted, "surrogate", surrogate);
    return new FailureCard(failure, footnotes).build("collapse").toString();
  }

  private static Map<String, Object> surrogate(double low, double high, boolean reliable) {
    var probability = Tree.of("value", (low + high) / 2, "low", low, "high", high);
    return Tree.of("probability", probability, "reliable", reliable);
  }
}
