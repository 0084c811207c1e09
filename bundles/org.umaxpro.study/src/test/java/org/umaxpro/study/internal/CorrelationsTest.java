package org.umaxpro.study.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CorrelationsTest extends StudyFixture {
  private static final String NORMALS =
      """
      variables:
        A: &unit {distribution: normal, mean: 0, std: 1}
        B: *unit
        C: *unit
      sampling: {sampler: lhs, n: 10, seed: 1}
      model: {type: formula, responses: {y: A + B + C}}
      correlations:\s""";
  private static final double[][] EXPECTED = {{1, 0.5, 0}, {0.5, 1, -0.25}, {0, -0.25, 1}};

  private double[][] matrix(String section) throws IOException {
    return read(NORMALS + section).inputs().gaussianCorrelation();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[{between: [A, B], gaussian: 0.5}, {between: [C, B], gaussian: -25%}]",
        "{gaussian: [[1, 0.5, 0], [0.5, 1, -0.25], [0, -0.25, 1]]}",
        "{gaussian: [[1], [0.5, 1], [0, -0.25, 1]]}",
        "[{between: [C, A, B], gaussian: [[1], [0, 1], [-0.25, 0.5, 1]]}]"
      })
  void readsPairsAndMatricesAlike(String section) throws IOException {
    assertThat(matrix(section)).isDeepEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,0.5,0\n0.5,1,-0.25\n0,-0.25,1\n",
        ";C;A;B\nC;1;0;-0,25\nA;0;1;0,5\nB;-0,25;0,5;1\n",
        ",A,B,C\nB,0.5,1,-0.25\nA,1,0.5,0\nC,0,-0.25,1\n",
        ",A,B,C\nA,1,,\nB,0.5,1,\nC,0,-0.25,1\n"
      })
  void readsAMatrixFileAndStoresItsValues(String csv) throws IOException {
    Path file = Files.writeString(folder.resolve("rho.csv"), csv);
    run(NORMALS + "{gaussian: rho.csv}");
    Files.delete(file);
    assertThat(studies.open(out()).inputs().gaussianCorrelation()).isDeepEqualTo(EXPECTED);
  }

  @Test
  void convertsSpearmansCoefficient() throws IOException {
    assertThat(matrix("{between: [A, B, C], spearman: 0.5}")[2][0])
        .isCloseTo(2 * Math.sin(Math.PI / 12), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[{between: [A, b], pearson: 0.5}]|Did you mean 'B'",
        "[{between: [A, B], pearson: 0.5}, {between: [B, A], pearson: 0.1}]|already correlated",
        "[{between: [A, B]}]|exactly one of",
        "[{between: [A, B], pearson: 50}]|between -1 and 1",
        "{pearson: [[1, 0.5], [0.5, 1]]}|needs 3 rows",
        "{between: [A, B], pearson: [[1, 0.5], [0.4, 1]]}|symmetric",
        "{between: [A, B], pearson: [[4, 0.5], [0.5, 9]]}|not covariances",
        "{between: [A, B, C], pearson: -0.6}|positive definite"
      })
  void refusesWithTheLine(String section, String remedy) {
    assertThatThrownBy(() -> matrix(section)).hasMessageContainingAll("line 7", remedy);
  }

  @Test
  void repairsOnlyWhenAsked() throws IOException {
    double[][] repaired = matrix("{between: [A, B, C], pearson: -0.6}\nrepair_correlations: true");
    assertThat(repaired[0][1]).isCloseTo(-0.5, within(0.01));
    assertThat(String.join("\n", warnings)).contains("A", "B", "-0.6");
  }
}
