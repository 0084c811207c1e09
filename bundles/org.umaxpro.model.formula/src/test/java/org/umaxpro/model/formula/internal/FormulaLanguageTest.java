package org.umaxpro.model.formula.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.model.Expression;
import org.umaxpro.api.model.ExpressionLanguage;
import org.umaxpro.api.model.ModelContext;

class FormulaLanguageTest {
  private static final ModelContext CONTEXT =
      Contexts.of("x", "σ_y", "grade", "μ").withConstants(Map.of("b", 10.0));
  private static final double[] VALUES = {3, 250, 1, 0.3};

  private final ExpressionLanguage language = new FormulaLanguage();

  private Expression compile(String text) {
    return language.compile(text, CONTEXT, List.of("g"));
  }

  private double value(String text) {
    return compile(text).evaluate(VALUES, new double[] {7});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          -2^2; -4
          2^3^2; 512
          2**-1; 0.5
          1 - 2 - 3; -4
          12/3*2; 8
          2 + 3*4; 14
          - -x; 3
          2.9e7 + .5 + 1.; 29000001.5
          2×x − 1; 5
          σ_y/b + g; 32
          µ; 0.3
          sin(pi/6); 0.5
          cos(radians(60)); 0.5
          degrees(atan2(1, -1)); 135
          log(e) + ln(e^2) + log10(1000) + log2(8); 9
          asinh(sinh(-2)) + acosh(cosh(3)) + atanh(tanh(0.5)); 1.5
          min(4, x, 5) + max(1, 2) + hypot(2, 3, 6); 12
          round(2.5) - round(-2.5) + round(0.49999999999999994); 6
          mod(-1, 3) + floor(-0.5) + ceil(0.5); 2
          1 < x < 2; 0
          5 > x > 2; 1
          x ≥ 3 and not x != 3; 1
          x < 0 && x < 1 || x == 3; 1
          if(x < 0, sqrt(-x), 2); 2
          x < 0 and log(-x) < 1; 0
          log(-x) < 1 or x > 0; 1
          if(grade == "S 355", 355, 235); 355
          'S235' != grade; 1
          """)
  void evaluates(String text, double expected) {
    assertThat(value(text)).isCloseTo(expected, within(1e-13));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# < 0",
        "# != 0",
        "0 == #",
        "not # < 0",
        "# < 0 and x > 0",
        "# < 0 or x < 0",
        "#^0",
        "if(# < 0, 1, 1)",
        "min(#, 1)",
        "max(1, #)",
        "hypot(1/0, #)",
        "sign(#)",
        "round(#)",
        "0 < x < #"
      })
  void nanNeverBecomesANumber(String text) {
    assertThat(value(text.replace("#", "sqrt(-1)"))).isNaN();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          1 + σ_z; 5; Did you mean 'σ_y'
          2x; 2; to multiply
          x(2); 1; x*(...)
          1,5*x; 2; decimal point
          sqrt(1,5); 1; takes 1 argument
          SIN(x); 1; Did you mean 'sin'
          sin*2; 1; It is a function
          2*(x + 1; 3; never closed
          x + 1); 6; closes nothing
          x +; 4; found the end
          x = 1; 3; ==
          x²; 2; x^2
          5%; 2; 0.05
          1e999; 1; 1e308
          grade + 1; 1; is a category
          grade == 1; 1; quoted label
          grade < "S235"; 1; is a category
          grade == "S355"; 10; Did you mean 'S 355'
          x == "S235"; 6; quoted text
          grade == "S235; 10; never closed
          """)
  void pointsAtTheMistake(String text, int column, String advice) {
    assertThatThrownBy(() -> compile(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("column " + column + ": ")
        .hasMessageContaining(advice)
        .hasMessageEndingWith("\n    " + text + "\n    " + " ".repeat(column - 1) + "^");
  }

  @Test
  void variablesHideConstantsAndLeaveFunctionsAlone() {
    Expression sum =
        language.compile("e + pi + sin(sin)", Contexts.of("e", "pi", "sin"), List.of());
    assertThat(sum.evaluate(new double[] {1, 2, 0}, new double[0])).isEqualTo(3);
  }

  @Test
  void tellsItsNamesAndWhetherItIsACondition() {
    assertThat(compile("pi*x + b*g").names()).containsExactly("x", "b", "g");
    assertThat(List.of("g < 0", "(g < 0) or not x > 1")).allMatch(t -> compile(t).isCondition());
    assertThat(List.of("g", "(g < 0)*2", "g < 0 or x", "not g"))
        .noneMatch(t -> compile(t).isCondition());
  }

  @Test
  void checksNames() {
    List.of("E", "σ_y", "_a1", "σ₁", "İı").forEach(language::checkName);
    for (String bad : List.of("", "1a", "a b", "a-b", "a.b", "or", "x".repeat(201))) {
      assertThatThrownBy(() -> language.checkName(bad)).hasMessageContaining("cannot be a name");
    }
  }

  @Test
  void limitsDepthAndLengthButNotTheNumberOfTerms() {
    assertThat(value("abs(".repeat(100) + "x" + ")".repeat(100))).isEqualTo(3);
    assertThat(value("x" + "+1".repeat(20_000))).isEqualTo(20_003);
    for (String level : List.of("(", "-", "2^", "not ", "abs(")) {
      assertThatThrownBy(() -> compile(level.repeat(20_000))).hasMessageContaining("100 levels");
    }
    assertThatThrownBy(() -> compile(" ".repeat(100_001))).hasMessageContaining("limit is 100000");
  }

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.oneOf(
            Arbitraries.of(
                "x", "grade", "'S235'", "\"", "1", "2e", ".", "e9", "(", ")", ",", "+", "-", "*",
                "^", "<", "==", " and ", "not ", "if(", "min(", "sqrt(", "\uD835", "\uDC00"),
            Arbitraries.of("x", "1", "+", "-"),
            Arbitraries.strings().ofMaxLength(1))
        .list()
        .ofMaxSize(9)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 3000)
  void anyTextGivesAValueOrOurOwnError(@ForAll("scraps") String text) {
    try {
      assertThat(Double.valueOf(value(text))).isEqualTo(Double.valueOf(value("(" + text + ")")));
    } catch (InvalidInputException e) {
      assertThat(e).hasMessageStartingWith("column ");
    }
  }
}
