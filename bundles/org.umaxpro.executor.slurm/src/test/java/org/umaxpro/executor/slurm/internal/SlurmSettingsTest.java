package org.umaxpro.executor.slurm.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Setting;

class SlurmSettingsTest {
  private static SlurmSettings read(String key, String value) {
    return SlurmSettings.read(Setting.of(Map.of(key, value)));
  }

  @ParameterizedTest
  @CsvSource({
    "time, 30m, --time=30",
    "time, 61s, --time=2",
    "time, 01:30:00, --time=01:30:00",
    "time, 2-12, --time=2-12",
    "memory, 1.5 GiB, --mem=1536M",
    "memory, 4000, --mem=4000M",
    "options, --exclusive, --exclusive"
  })
  void speaksSbatch(String key, String value, String option) {
    assertThat(read(key, value).options()).containsExactly(option);
  }

  @ParameterizedTest
  @CsvSource({
    "time, 30, with its unit",
    "time, 1:30, minutes and seconds",
    "memory, 4, with its unit",
    "options, --array=1-9, decide",
    "options, -Jname, decide",
    "options, --qos high, one word",
    "partiton, short, Did you mean 'partition'"
  })
  void refusesWhatIsDoubtful(String key, String value, String advice) {
    assertThatThrownBy(() -> read(key, value))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(advice);
  }
}
