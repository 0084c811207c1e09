package org.umaxpro.report.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelsTest {
  @ParameterizedTest
  @CsvSource({"1,1st", "2,2nd", "11,11th", "23,23rd", "99.1,99.1th", "50,50th"})
  void percentilesHaveOrdinals(double percent, String ordinal) {
    assertThat(Labels.percentile(percent)).isEqualTo(ordinal + " percentile");
  }
}
