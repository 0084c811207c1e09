package org.umaxpro.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.sampling.Placement;

class SettingTest {
  @ParameterizedTest
  @CsvSource({"2.9e7, 2.9e7", "−1.5, -1.5", "+.5, 0.5", "17.5%, 0.175", "5 %, 0.05"})
  void readsNumbersAsTyped(String typed, double expected) {
    assertThat(Setting.of(typed).asFraction()).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1,5", "NaN", "Infinity", "1e999", "1e-999", "0x10", "5d", "5 MPa", "1_000"})
  void refusesWhatIsNoPlainFiniteNumber(String typed) {
    Setting section =
        Setting.of(Map.of("mean", typed)).named("E").at(Location.of(Path.of("a.yaml"), 7));
    assertThatThrownBy(() -> section.get("mean").asNumber())
        .hasMessageContainingAll("a.yaml, line 7: E.mean:", typed);
  }

  @ParameterizedTest
  @CsvSource({"500ms, 500", "1.5 h, 5400000", "1h30m, 5400000", "10S, 10000"})
  void readsDurations(String typed, long millis) {
    assertThat(Setting.of(typed).asDuration()).hasMillis(millis);
  }

  @ParameterizedTest
  @ValueSource(strings = {"10", "0s", "-1s", "1:30", "5 parsecs"})
  void refusesAnUnclearDuration(String typed) {
    assertThatThrownBy(() -> Setting.of(typed).asDuration()).hasMessageContaining("with its unit");
  }

  @Test
  void choosesWhateverTheCaseAndLocale() {
    assertThat(Setting.of("MIDPOINT").asChoice(Placement.class)).isEqualTo(Placement.MIDPOINT);
    assertThat(Setting.of("Optimized").asChoice(Placement.class)).isEqualTo(Placement.OPTIMISED);
  }
}
