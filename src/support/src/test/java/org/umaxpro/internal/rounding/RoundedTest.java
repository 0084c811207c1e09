package org.umaxpro.internal.rounding;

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
    var shown = Rounded.response(value, low, high, Double.NaN);
    assertThat(shown.valueText()).isEqualTo(text);
    assertThat(shown.intervalText()).isEqualTo(interval);
  }

  @Test
  void anUnseenFailureIsShownByItsBounds() {
    assertThat(Rounded.probability(Double.NaN, 0, 0.0457).valueText()).isEqualTo("< 0.046");
    assertThat(Rounded.index(Double.NaN, 1.688, Double.POSITIVE_INFINITY, 1.69).valueText())
        .isEqualTo("> 1.688");
  }

  @Test
  void aProbabilityNearOneIsNotShownAsOne() {
    assertThat(Rounded.probability(0.998, 0.89, 0.99995).valueText()).isEqualTo("0.998");
  }

  @Test
  void aLargeOffsetDoesNotHideTheInterval() {
    assertThat(Rounded.response(1e12 + 0.1, 1e12 - 0.3, 1e12 + 0.5, 1).intervalText())
        .isEqualTo("999999999999.7 to 1000000000000.5");
  }

  @Test
  void noIntervalRunsFromANumberToItself() {
    assertThat(Rounded.index(2.79, 2.787, 2.793, 3.8).intervalText()).isEqualTo("2.78 to 2.80");
    assertThat(Rounded.response(157.84, 157.83998, 157.84002, 31).intervalText())
        .isEqualTo("within rounding");
  }
}
