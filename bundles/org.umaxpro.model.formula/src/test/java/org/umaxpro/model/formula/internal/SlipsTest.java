package org.umaxpro.model.formula.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.model.ModelContext;

class SlipsTest {
  private static List<String> warnings(String text) {
    List<String> warnings = new ArrayList<>();
    var monitor =
        new Monitor() {
          @Override
          public void warning(String message) {
            warnings.add(message);
          }
        };
    new FormulaLanguage()
        .compile(text, ModelContext.of(List.of()).withMonitor(monitor), List.of("E", "x1"));
    return warnings;
  }

  @Test
  void warnsOfEulersNumberForAModulusAndOfADecimalComma() {
    assertThat(warnings("1000*e")).singleElement().asString().contains("e is 2.718");
    assertThat(warnings("max(1,35*E, x1)"))
        .singleElement()
        .asString()
        .contains("1,35 is two arguments");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"E*e^x1", "2e3 + 1.e3*exp(E)", "max(0,1-E)", "max(x1,2, E)", "max(0,1.5, E)"})
  void leavesUsualWritingAlone(String text) {
    assertThat(warnings(text)).isEmpty();
  }
}
