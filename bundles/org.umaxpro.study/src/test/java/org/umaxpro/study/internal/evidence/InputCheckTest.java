package org.umaxpro.study.internal.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umaxpro.api.Provider;
import org.umaxpro.api.Setting;
import org.umaxpro.api.input.Correlation;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.InputModelFactory;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.service.Services;

class InputCheckTest {
  private static final InputModelFactory FACTORY = Services.required(InputModelFactory.class);
  private static final List<Variable> VARIABLES =
      List.of(
          Variable.of("R", FACTORY.normal(10, 1)),
          Variable.of("S", FACTORY.normal(6, 1)),
          Variable.of("E", FACTORY.lognormal(30, 6)),
          Variable.of("q", FACTORY.uniform(0, 1)),
          Variable.of(
              "k",
              Provider.select("distribution", "levels", Services.all(MarginalFamily.class))
                  .create(Setting.of(Map.of("values", List.of(1, 2, 3))))));
  private static final InputModel INDEPENDENT = FACTORY.create(VARIABLES, List.of());

  private final Random random = new Random(1);

  private static InputModel correlated(double rho) {
    return FACTORY.create(VARIABLES, List.of(Correlation.pearson("R", "S", rho)));
  }

  private List<double[]> sample(InputModel inputs, int n) {
    return Stream.generate(() -> inputs.toPhysical(random.doubles(VARIABLES.size()).toArray()))
        .limit(n)
        .toList();
  }

  private InputCheck changed(Consumer<double[]> change) {
    List<double[]> rows = sample(INDEPENDENT, 60);
    rows.forEach(change);
    return InputCheck.of(INDEPENDENT, rows);
  }

  /** At the promised rate, 8 or more alarms in 1000 have a chance of 0.001. */
  @ParameterizedTest
  @Tag("slow")
  @CsvSource({"3,0", "10,0", "20,0.95"})
  void trueSamplesPass(int n, double rho) {
    InputModel inputs = correlated(rho);
    assertThat(
            IntStream.range(0, 1000)
                .filter(i -> InputCheck.of(inputs, sample(inputs, n)).reason().isPresent())
                .count())
        .isLessThan(8);
  }

  @Test
  void aBoxIsTooWideButCoversTheInputs() {
    InputCheck check = changed(row -> row[0] = 7 + 6 * random.nextDouble());
    assertThat(check.findings())
        .singleElement()
        .asString()
        .contains("R scatters too widely", "against 10 and 1");
    assertThat(check.covered()).isTrue();
  }

  @Test
  void whatLeavesPartOfTheInputsUnseenIsNamed() {
    assertUncovered(row -> row[0] = 10 + (row[0] - 10) / 3, "R scatters too little");
    assertUncovered(row -> row[1] += 2, "S lies too high");
    assertUncovered(row -> row[2] *= 1000, "E is about 1000 times too large");
    assertUncovered(row -> row[4] = Math.min(row[4], 2), "k is ");
    assertUncovered(
        row -> row[1] = row[0] - 4, "R and S have a correlation of 1, but are independent");
    assertUncovered(
        row -> row[3] = Math.exp(-Math.pow(row[0] - 10, 2) * 0.9), "R and q depend on each other");
  }

  @Test
  void aSumOfManyColumnsIsFound() {
    List<Variable> many =
        IntStream.range(0, 13).mapToObj(v -> Variable.of("x" + v, FACTORY.normal(0, 1))).toList();
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      double[] row = DoubleStream.generate(random::nextGaussian).limit(13).toArray();
      row[12] = Arrays.stream(row, 0, 12).sum() / Math.sqrt(12);
      rows.add(row);
    }
    assertThat(InputCheck.of(FACTORY.create(many, List.of()), rows).findings())
        .singleElement()
        .asString()
        .contains("x12");
  }

  @Test
  void aCorrelationThatWasLeftOutIsFound() {
    InputCheck check = InputCheck.of(correlated(0.7), sample(INDEPENDENT, 60));
    assertThat(check.findings())
        .singleElement()
        .asString()
        .contains("R and S", "but 0.7 in the study");
    assertThat(check.covered()).isTrue();
  }

  @Test
  void aSlipInOneCellIsToldFromTheColumn() {
    List<double[]> rows = sample(INDEPENDENT, 30);
    rows.get(7)[0] = 101.5;
    assertThat(InputCheck.of(INDEPENDENT, rows).findings())
        .singleElement()
        .asString()
        .contains("R is 101.5 in one row");
  }

  private void assertUncovered(Consumer<double[]> change, String finding) {
    InputCheck check = changed(change);
    assertThat(check.reason().orElseThrow()).contains(finding);
    assertThat(check.covered()).as(finding).isFalse();
  }
}
