package org.umaxpro.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.umaxpro.input.internal.Inputs.NATAF;
import static org.umaxpro.input.internal.Inputs.everyPair;
import static org.umaxpro.input.internal.Inputs.variables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.input.Correlation;
import org.umaxpro.api.input.Variable;

class CorrelationTest {
  private static final String NORMAL = "normal mean=0 std=1";
  private static final String SKEWED = "lognormal mean=1 cov=1";

  private static double gaussian(List<Variable> pair, double pearson) {
    return NATAF.create(pair, everyPair(pair, pearson)).gaussianCorrelation()[0][1];
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/nataf.csv", numLinesToSkip = 1)
  void matchesTheReferenceTable(
      String family1,
      String mean1,
      String std1,
      String family2,
      String mean2,
      String std2,
      double pearson,
      double gaussian,
      double least,
      double greatest) {
    List<Variable> pair =
        variables(
            family1 + " mean=" + mean1 + " std=" + std1,
            family2 + " mean=" + mean2 + " std=" + std2);
    assertThat(gaussian(pair, pearson)).isCloseTo(gaussian, within(1e-9));
    for (double end : new double[] {least, greatest}) {
      assertThat(gaussian(pair, end * (1 - 1e-8))).isCloseTo(Math.signum(end), within(1e-6));
      if (Math.abs(end) < 1) {
        assertThatThrownBy(() -> gaussian(pair, end * (1 + 1e-8)))
            .hasMessageContaining("attainable range");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.9999, -0.3, 0.5, 0.9999, 0.99999999})
  void uniformPairsFollowTheirClosedForm(double pearson) {
    assertThat(gaussian(variables("uniform min=0 max=1", "uniform min=1e9 max=2e9"), pearson))
        .isCloseTo(2 * Math.sin(Math.PI * pearson / 6), within(1e-11));
  }

  @ParameterizedTest
  @CsvSource({"1e-4, 0.9999", "0.1, 0.9999", "3, 0.9999", "3, -0.05", "100, 0.5"})
  void lognormalPairsFollowTheirClosedForm(double cov, double pearson) {
    String line = "lognormal mean=1e-9 std=" + cov * 1e-9;
    assertThat(gaussian(variables(line, line), pearson))
        .isCloseTo(Math.log1p(pearson * cov * cov) / Math.log1p(cov * cov), within(1e-10));
  }

  @Test
  void normalPairsKeepTheirCoefficientExactly() {
    assertThat(gaussian(variables("normal mean=2000 std=400", "normal mean=500 cov=0.2"), 0.5))
        .isEqualTo(0.5);
  }

  @Test
  void spearmanAndGaussianIgnoreTheMarginals() {
    double[][] matrix =
        NATAF
            .create(
                variables(SKEWED, SKEWED, "frechet shape=1.5 scale=1"),
                List.of(
                    Correlation.of(Correlation.Kind.SPEARMAN, "A", "B", -0.8),
                    Correlation.of(Correlation.Kind.GAUSSIAN, "C", "A", 0.25)))
            .gaussianCorrelation();
    assertThat(matrix[1][0]).isCloseTo(-0.8134732861516, within(1e-12));
    assertThat(matrix[0][2]).isEqualTo(0.25);
    assertThat(matrix[1][2]).isZero();
  }

  @Test
  void refusesAnUnattainablePairAtItsLine() {
    var asked = Correlation.pearson("A", "B", -0.8).at(Location.of(Path.of("s.yaml"), 7));
    assertThatThrownBy(() -> NATAF.create(variables(SKEWED, SKEWED), List.of(asked)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("s.yaml, line 7", "A and B", "-0.8", "from -0.5 to 1.");
  }

  @Test
  void refusesAMatrixThatFailsOnlyInGaussianSpace() {
    List<Variable> three = variables(SKEWED, SKEWED, SKEWED);
    assertThatThrownBy(() -> NATAF.create(three, everyPair(three, -0.4)))
        .hasMessageContainingAll("among A, B, C cannot", "not positive definite in Gaussian space");
  }

  @Test
  void namesOnlyTheVariablesThatConflict() {
    List<Correlation> asked =
        List.of(
            Correlation.pearson("A", "B", 0.1),
            Correlation.pearson("B", "D", 0.9),
            Correlation.pearson("C", "D", 0.1),
            Correlation.pearson("D", "E", 0.9));
    assertThatThrownBy(
            () -> NATAF.create(variables(NORMAL, NORMAL, NORMAL, NORMAL, NORMAL, NORMAL), asked))
        .hasMessageContainingAll("among B, D, E cannot", "not listed counts as 0")
        .hasMessageNotContaining("Gaussian space");
  }

  @ParameterizedTest
  @CsvSource({
    "integer min=1 max=3, balance of its levels",
    "levels values=1/2, balance of its levels",
    "categorical values=a/b, categories have no order",
    "frechet shape=2 scale=1, variance is infinite",
    "frechet shape=2.005 scale=1, variance cannot be integrated"
  })
  void saysWhyAVariableCannotBeCorrelated(String line, String reason) {
    assertThatThrownBy(() -> gaussian(variables(NORMAL, line), 0.01))
        .hasMessageContainingAll("B cannot", reason);
    assertThat(gaussian(variables(NORMAL, line), 0)).as("a zero in a whole matrix").isZero();
  }

  @Test
  void refusesUnknownNamesAndRepeatedPairs() {
    List<Variable> pair = variables(NORMAL, NORMAL);
    assertThatThrownBy(() -> NATAF.create(pair, List.of(Correlation.pearson("A", "b", 0.1))))
        .hasMessageContainingAll("'b', which is no variable", "Did you mean 'B'?");
    var twice = List.of(Correlation.pearson("A", "B", 0.1), Correlation.pearson("B", "A", 0.1));
    assertThatThrownBy(() -> NATAF.create(pair, twice)).hasMessageContaining("given twice");
    assertThatThrownBy(() -> NATAF.create(List.of(pair.get(0), pair.get(0)), List.of()))
        .hasMessageContaining("two variables are named 'A'");
  }

  @Test
  void repairReachesHighamsPublishedExampleAndLeavesOthersAlone() {
    List<String> warnings = new ArrayList<>();
    double[][] matrix =
        repaired(
            variables(NORMAL, NORMAL, NORMAL, NORMAL, NORMAL),
            List.of(
                Correlation.pearson("A", "B", 1 - 1e-9),
                Correlation.pearson("B", "C", 1 - 1e-9),
                Correlation.pearson("D", "E", 0.3)),
            warnings);
    assertThat(matrix[0]).containsExactly(new double[] {1, 0.7607, 0.1573, 0, 0}, within(5e-5));
    assertThat(matrix[3]).containsExactly(0, 0, 0, 1, 0.3);
    assertThat(warnings).hasSize(3);
    assertThat(warnings.get(1)).contains("between A and C from 0 to 0.157");
  }

  @Test
  void repairReportsInTheKindThatWasAskedFor() {
    List<String> warnings = new ArrayList<>();
    List<Variable> three = variables(SKEWED, SKEWED, SKEWED);
    assertThat(repaired(three, everyPair(three, -0.4), warnings)[0][1])
        .isCloseTo(-0.5, within(1e-6));
    // At a Gaussian -0.5, these lognormals have the Pearson correlation 2^-0.5 - 1.
    assertThat(warnings).hasSize(3).allMatch(w -> w.matches(".*pearson.* -0.4 to -0.29289\\d"));
  }

  @Test
  void repairLeavesAValidMatrixAlone() {
    List<String> warnings = new ArrayList<>();
    List<Variable> pair = variables(NORMAL, NORMAL);
    assertThat(repaired(pair, everyPair(pair, 0.99999999), warnings)[0][1]).isEqualTo(0.99999999);
    assertThat(warnings).isEmpty();
  }

  private static double[][] repaired(
      List<Variable> variables, List<Correlation> asked, List<String> warnings) {
    Monitor monitor =
        new Monitor() {
          @Override
          public void warning(String message) {
            warnings.add(message);
          }
        };
    return NATAF.createRepaired(variables, asked, monitor).gaussianCorrelation();
  }
}
