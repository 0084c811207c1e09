package org.umaxpro.cli.internal.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RoundedTest {
  @Test
  void aNarrowIntervalGetsTheDigitsThatItNeeds() {
    assertThat(Rounded.of(1000.0123, 1000.0101, 1000.0145, Double.NaN).text())
        .matches("1000.012 \\[1000.01 to 1000.01[45]]");
  }

  @Test
  void aLargeOffsetDoesNotHideTheInterval() {
    assertThat(Rounded.of(1e12 + 0.1, 1e12 - 0.3, 1e12 + 0.5, 1).text())
        .isEqualTo("1000000000000.1 [999999999999.7 to 1000000000000.5]");
  }
}
