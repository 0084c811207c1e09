package org.umaxpro.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTest {
  @ParameterizedTest
  @CsvSource({
    "sample -n 8 -d 2, org.umaxpro.input-1.0.0.jar, false",
    "sample -n 8 -d 2 --sampler lhs, org.umaxpro.sampler.classic-1.0.0.jar, true",
    "sample -n 8 -d 2, org.umaxpro.sampler.classic-1.0.0.jar, false",
    "sample -n 8 -d 2 --where=x1<x2, org.umaxpro.model.formula-1.1.0.jar, true",
    "sample -n 8 -d 2, org.umaxpro.table.xlsx-1.1.0.jar, false",
    "sample -n 8 -d 2 -o D.XLSX, org.umaxpro.table.xlsx-1.1.0.jar, true",
    "sample -n 8 -d 2, org.umaxpro.sampler.maxpro.vector-1.1.0.jar, false",
    "sample -n 8 -d 2 --count 500, org.umaxpro.sampler.maxpro.vector-1.1.0.jar, true",
    "sample -n 1e3 -d 2, org.umaxpro.sampler.maxpro.vector-1.1.0.jar, true",
    "list, org.umaxpro.reliability-1.1.0.jar, true",
    "sample -n 8 -d 2, a-bundle-added-later.jar, true",
    "sample study.yaml, org.umaxpro.study-1.0.0.jar, true",
    "list, org.umaxpro.input-1.0.0.jar, true",
    "list, org.umaxpro.report-1.0.0.jar, false",
    "uniformity -n 8 -d 2, org.umaxpro.compare-1.0.0.jar, true"
  })
  void leavesOutOnlyWhatACommandIsKnownNotToUse(String line, String jar, boolean included) {
    Selection selection = Selection.forCommand(List.of(line.split(" ", -1)));

    assertThat(selection.includes(Path.of("bundles", jar))).isEqualTo(included);
  }
}
