package org.umaxpro.model.formula.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.InProcessModel;
import org.umaxpro.api.model.InputPoint;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.api.model.ModelType;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.tree.Tree;

class FormulaModelTest {
  private static final ModelContext CONTEXT = Contexts.of("R", "S", "idle");

  private static InProcessModel define(Object... responses) {
    ModelType type = ServiceLoader.load(ModelType.class).findFirst().orElseThrow();
    return (InProcessModel)
        type.define(Setting.of(Map.of("responses", Tree.of(responses))), CONTEXT);
  }

  private static InputPoint at(double resistance, double load) {
    return InputPoint.of(CONTEXT.variables(), resistance, load, 0);
  }

  @Test
  void responsesUseEarlierOnes() throws RunFailedException {
    InProcessModel model = define("g", "R - S", "ratio", "g/R", "one", 1);
    assertThat(model.evaluate(at(4, 3)))
        .containsExactly(Map.entry("g", 1.0), Map.entry("ratio", 0.25), Map.entry("one", 1.0));
    assertThat(model.uses("S")).isTrue();
    assertThat(model.uses("idle")).isFalse();
  }

  @Test
  void aResponseThatIsNotFiniteFailsTheRun() {
    InProcessModel model = define("g", "sqrt(R)/S");
    assertThatThrownBy(() -> model.evaluate(at(-1, 1)))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("g gives NaN");
    assertThatThrownBy(() -> model.evaluate(at(1, 0))).hasMessageContaining("infinite");
  }

  @Test
  void refusesResponsesThatCannotWork() {
    assertThatThrownBy(() -> define("g", "h", "h", "R")).hasMessageContaining("not known yet");
    assertThatThrownBy(() -> define("g", "g + 1")).hasMessageContaining("not known yet");
    assertThatThrownBy(() -> define("R", "S")).hasMessageContaining("already a variable");
    assertThatThrownBy(() -> define()).hasMessageContaining("0 responses");
    // What YAML makes of {g: 1,5*R}.
    assertThatThrownBy(() -> define("g", 1, "5*R", null)).hasMessageContaining("comma");
  }

  @Test
  void theFingerprintFollowsTheFormulas() {
    assertThat(define("g", "R - S").fingerprint())
        .isEqualTo(define("g", "R - S\n").fingerprint())
        .isNotEqualTo(define("g", "R + S").fingerprint())
        .isNotEqualTo(define("h", "R - S").fingerprint());
  }
}
