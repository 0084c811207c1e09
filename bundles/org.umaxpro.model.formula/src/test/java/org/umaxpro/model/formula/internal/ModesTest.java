package org.umaxpro.model.formula.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.api.model.Expression;
import org.umaxpro.api.model.ModelContext;

class ModesTest {
  private static final ModelContext CONTEXT =
      Contexts.of("x", "grade").withConstants(Map.of("L", 500.0));
  private static final List<String> RESPONSES = List.of("a", "b", "worst");

  private static Expression compile(String text) {
    return new FormulaLanguage().compile(text, CONTEXT, RESPONSES);
  }

  private static LimitState state(String text) {
    return compile(text).limitState(Map.of("worst", compile("min(a, b) - x")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          a < 0 or b > L/250; a < 0 or b > L/250
          not (a < 0 or b >= 1); a >= 0 and b < 1
          not 0 < a <= 1; 0 >= a or a > 1
          min(a, b) - x < 0; a - x < 0 or b - x < 0
          1 - max(a, b + 1) <= 0; 1 - a <= 0 or 1 - (b + 1) <= 0
          x > max(a, b); x > a and x > b
          -2*min(a, b) > 1; -2*a > 1 or -2*b > 1
          abs(a) > 3; a > 3 or -a > 3
          max(a, 0) > 3; a > 3
          max(a, 2*pi) - L > 0; a - L > 0
          a*min(x, b) < 1; a*min(x, b) < 1
          abs(a) + abs(b) > 1; abs(a) + abs(b) > 1
          worst < 0; a - x < 0 or b - x < 0
          not grade == "S235" and (a < 0 or b < 0); grade != "S235" and (a < 0 or b < 0)
          """)
  void findsTheModes(String condition, String modes) {
    assertThat(state(condition).text()).isEqualTo(modes);
  }

  @Test
  void eachModeHasItsMarginResponsesAndThreshold() {
    LimitState state = state("L/250 < b or a < x or x == 1 or (a < 0) + (b < 0) > 1");
    List<LimitState> modes = state.modes();

    assertThat(modes.get(0).margin(new double[2], new double[] {Double.NaN, 0.5})).isEqualTo(1.5);
    assertThat(modes.get(0).threshold()).contains(new LimitState.Threshold(1, 2));
    assertThat(modes.get(1).threshold()).isEmpty();
    assertThat(modes)
        .map(mode -> Arrays.toString(mode.responses(3)))
        .containsExactly("[1]", "[0]", "[]", "[0, 1]");
    assertThat(modes).map(LimitState::isGraded).containsExactly(true, true, false, false);
    assertThat(state("worst < 0").threshold()).contains(new LimitState.Threshold(2, 0));
  }

  @Test
  void nestedExtremesGiveABoundedNumberOfModes() {
    assertThat(state("abs(".repeat(40) + "a" + " - 1)".repeat(40) + " > 0.5").modes()).hasSize(65);
  }

  @Test
  void aNumberIsNoLimitState() {
    assertThatThrownBy(() -> state("a - b")).hasMessageContaining("not a condition");
  }

  /** Whole numbers make ties common, and the root makes NaN. */
  @Property(tries = 300, seed = "1")
  void theMarginIsNegativeExactlyWhereTheConditionHolds(@ForAll("conditions") String text) {
    Expression condition = compile(text);
    LimitState state = condition.limitState(Map.of());
    var derived = FailureCondition.of("", text, state);
    for (int i = 0; i < 64; i++) {
      double[] inputs = {1 + i % 4, 0};
      double[] responses = {i / 4 % 4 - 1, i / 16 - 2, 0};
      double[] margins =
          state.modes().stream().mapToDouble(m -> m.margin(inputs, responses)).toArray();

      assertThat(Double.valueOf(derived.indicator(inputs, responses)))
          .isEqualTo(Double.valueOf(condition.evaluate(inputs, responses)));
      assertThat(Double.valueOf(state.combine(margins)))
          .isEqualTo(Double.valueOf(state.margin(inputs, responses)));
    }
  }

  @Provide
  Arbitrary<String> conditions() {
    Arbitrary<String> numbers =
        grown(
            Arbitraries.of("a", "b", "x", "0", "2", "sqrt(a)"),
            "min(%s, %s)",
            "max(%s, %s)",
            "(%s - %s)",
            "(%s + %s)",
            "(%s*%s)",
            "abs(%s)",
            "(-%s)",
            "(%s/x)",
            "%s");
    return grown(
        joined(
            numbers,
            "%s < %s",
            "%s <= %s",
            "%s > %s",
            "%s >= %s",
            "%s == %s",
            "%s != %s",
            "-1 < %s <= %s"),
        "(%s and %s)",
        "(%s or %s)",
        "not (%s)",
        "%s");
  }

  private static Arbitrary<String> grown(Arbitrary<String> leaves, String... patterns) {
    return joined(joined(leaves, patterns), patterns);
  }

  private static Arbitrary<String> joined(Arbitrary<String> parts, String... patterns) {
    return Combinators.combine(Arbitraries.of(patterns), parts, parts).as(String::formatted);
  }
}
