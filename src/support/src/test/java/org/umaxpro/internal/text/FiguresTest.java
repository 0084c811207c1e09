package org.umaxpro.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "0.123456, 0.1235",
    "29084.89, 29080",
    "2.9e7, 2.9e7",
    "-1.5e-5, -1.5e-5",
    "0.99996, 1",
    "Infinity, inf"
  })
  void roundsToFourDigits(double value, String expected) {
    assertThat(Figures.of(value, 4)).isEqualTo(expected);
  }
}
