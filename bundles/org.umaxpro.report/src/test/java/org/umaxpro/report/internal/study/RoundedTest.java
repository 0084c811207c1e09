package org.umaxpro.report.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundedTest {
  @ParameterizedTest
  @CsvSource({
    "0.2, 0.19871, 0.20133, 0.2000, 0.1987 to 0.2013",
    "29084.89, 28012.3, 30157.5, 29100, 28000 to 30200",
    "1000000.1234, 1000000.12, 1000000.13, 1000000.123, 1000000.12 to 1000000.13",
    "2.1234e-9, 1e-9, 3.33e-9, 2.1e-9, 1e-9 to 3.3e-9",
    "7, 7, 7, 7, 7 to 7",
    "1385.65, -Infinity, 1820.9, 1386, at most 1821",
    "NaN, -Infinity, Infinity, –, unbounded"
  })
  void digitsFollowTheInterval(
      double value, double low, double high, String text, String interval) {
    var shown = new Rounded(value, low, high);
    assertThat(shown.valueText()).isEqualTo(text);
    assertThat(shown.intervalText()).isEqualTo(interval);
  }

  @Test
  void anUnseenFailureIsShownByItsBounds() {
    assertThat(new Rounded(Double.NaN, 0, 0.0457).probabilityText()).isEqualTo("< 0.046");
    assertThat(new Rounded(Double.NaN, 1.688, Double.POSITIVE_INFINITY).betaText(3))
        .isEqualTo("> 1.688");
  }

  @Test
  void aProbabilityNearOneIsNotShownAsOne() {
    assertThat(new Rounded(0.998, 0.89, 0.99995).probabilityText()).isEqualTo("0.998");
  }

  @ParameterizedTest
  @CsvSource({"1,1st", "2,2nd", "11,11th", "23,23rd", "99.1,99.1th", "50,50th"})
  void percentilesHaveOrdinals(double percent, String ordinal) {
    assertThat(Labels.percentile(percent)).isEqualTo(ordinal + " percentile");
  }
}
