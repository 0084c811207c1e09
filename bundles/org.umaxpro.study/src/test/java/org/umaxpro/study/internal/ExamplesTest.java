package org.umaxpro.study.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.umaxpro.api.analysis.Summary;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.api.study.SamplingOverrides;

/**
 * The reference values come from 8 x 2^21 scrambled Sobol points in SciPy. Each tolerance is at
 * least five standard errors of plain Monte Carlo, so a false alarm has a chance below 1e-5.
 */
@Tag("slow")
class ExamplesTest extends StudyFixture {
  private static final int RUNS = 1 << 17;

  private Summary converge(String example, UnaryOperator<String> change) throws IOException {
    String text =
        Files.readString(Path.of("../../examples", example))
            .replace("surrogate: true", "surrogate: false");
    var many = SamplingOverrides.none().withSampler("sobol").withSize(RUNS).withReplicates(1);
    return read(change.apply(text), many)
        .run(out(), RunOptions.defaults(), monitor)
        .summary()
        .orElseThrow();
  }

  private static void assertResponse(
      Summary summary, String name, double mean, double std, double low, double high) {
    double error = std / Math.sqrt(RUNS);
    assertThat(summary.mean(name).value()).isCloseTo(mean, within(5 * error));
    assertThat(summary.std(name).value()).isCloseTo(std, within(5 * error));
    assertThat(summary.percentile(name, 5).value()).isCloseTo(low, within(16 * error));
    assertThat(summary.percentile(name, 95).value()).isCloseTo(high, within(16 * error));
  }

  private static void assertProbability(Summary summary, String name, double p) {
    assertThat(summary.failureProbability(name).value())
        .isCloseTo(p, within(5 * Math.sqrt(p * (1 - p) / RUNS)));
  }

  @Test
  void shortColumn() throws IOException {
    Summary summary = converge("short-column.yaml", text -> text);
    assertResponse(summary, "g", 0.472305, 0.151564, 0.1996, 0.6909);
    assertProbability(summary, "collapse", 0.00614);
  }

  @Test
  void cantilever() throws IOException {
    Summary summary = converge("cantilever.yaml", text -> text);
    assertResponse(summary, "S", 29084.89, 3040.70, 24083, 34086);
    assertResponse(summary, "D", 1.55496, 0.211715, 1.2212, 1.9166);
    assertProbability(summary, "yield", 0.001354);
    assertProbability(summary, "deflection", 0.00137);
  }

  @Test
  void theToleranceCatchesALostCorrelation() throws IOException {
    Summary summary =
        converge("short-column.yaml", text -> edit(text, "pearson: 0.5", "pearson: 0"));
    assertThatThrownBy(() -> assertProbability(summary, "collapse", 0.00614))
        .isInstanceOf(AssertionError.class);
  }
}
