package org.umaxpro.cli.internal.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.umaxpro.internal.tree.Tree;

class EstimatesTextTest {
  @Test
  void anUnseenFailureShowsItsBoundAndNeverZero() {
    Object probability =
        Tree.of(
            "value", Double.NaN, "low", 0.0, "high", 0.0894, "notes", List.of("No run failed."));
    Object failure = Tree.of("condition", "g < 0", "probability", probability, "beta_low", 1.34);
    assertThat(EstimatesText.of(Tree.of("failure", Tree.of("collapse", failure))))
        .containsPattern("failure probability +below 0.0894 +\\(1\\)\n")
        .containsPattern("reliability index +above 1.34\n")
        .contains("(1) No run failed.");
  }

  @Test
  void aNarrowIntervalGetsTheDigitsThatItNeeds() {
    Object mean = Tree.of("value", 1000.0123, "low", 1000.0101, "high", 1000.0145);
    assertThat(EstimatesText.of(Tree.of("responses", Tree.of("f", Tree.of("mean", mean)))))
        .containsPattern("mean +1000.012 +1000.01 to 1000.01[45]");
  }

  @Test
  void aLargeOffsetDoesNotHideTheInterval() {
    Object mean = Tree.of("value", 1e12 + 0.1, "low", 1e12 - 0.3, "high", 1e12 + 0.5);
    Object response = Tree.of("mean", mean, "std", Tree.of("value", 1.0));
    assertThat(EstimatesText.of(Tree.of("responses", Tree.of("f", response))))
        .containsPattern("mean +1000000000000.1 +999999999999.7 to 1000000000000.5");
  }
}
