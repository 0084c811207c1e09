package org.umaxpro.internal.decimal;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
  /** Double.toString of JDK 17 prints 2e23 as 1.9999999999999998E23. */
  @ParameterizedTest
  @ValueSource(strings = {"3", "-0.25", "2.9e7", "1e-5", "2e23"})
  void printsTheShortestForm(String text) {
    assertThat(Decimals.exact(Double.parseDouble(text))).isEqualTo(text);
  }

  @Property(seed = "1", tries = 2000)
  void readsBackExactly(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits);
    assertThat(Double.valueOf(Decimals.exact(value))).isEqualByComparingTo(value);
  }
}
