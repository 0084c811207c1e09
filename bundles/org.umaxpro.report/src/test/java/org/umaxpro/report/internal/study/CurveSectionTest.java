package org.umaxpro.report.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CurveSectionTest {
  @Test
  void aLongCurveIsThinnedButKeepsItsEndsAndSpikes() {
    double[] lowest = new double[10_000];
    double[] highest = new double[10_000];
    lowest[1234] = -1;
    highest[7777] = 1;

    assertThat(CurveSection.peaks(lowest, highest))
        .hasSizeLessThan(610)
        .contains(0, 1234, 7777, 9999);
  }

  @Test
  void aShortCurveIsKeptWhole() {
    assertThat(CurveSection.peaks(new double[4], new double[4])).containsExactly(0, 1, 2, 3);
  }
}
