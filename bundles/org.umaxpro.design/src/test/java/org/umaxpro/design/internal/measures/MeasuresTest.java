package org.umaxpro.design.internal.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.design.Criterion;
import org.umaxpro.api.design.DesignMeasures;
import org.umaxpro.api.design.ProjectionQuality;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.design.internal.files.StandardDesignFiles;

class MeasuresTest {
  private final DesignMeasures measures =
      ServiceLoader.load(DesignMeasures.class).findFirst().get();

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/criteria.csv", numLinesToSkip = 1)
  void criteriaMatchNumPyAndSciPy(
      String file, double maxpro, double umaxpro, double wd2, double maximin, double periodic)
      throws IOException {
    Map<Criterion, Double> values = measures.criteria(reference(file), Monitor.NONE);
    assertClose(values.get(Criterion.MAXPRO), maxpro);
    assertClose(values.get(Criterion.UMAXPRO), umaxpro);
    assertClose(values.get(Criterion.WD2_SQUARED), wd2);
    assertClose(values.get(Criterion.MAXIMIN), maximin);
    assertClose(values.get(Criterion.PERIODIC_MAXIMIN), periodic);
  }

  @Test
  void morrisMitchellFollowsItsDefinition() {
    Design triangle = Design.of(new double[][] {{0.1, 0.1}, {0.4, 0.1}, {0.1, 0.5}});
    double mean = (Math.pow(0.3, -15) + Math.pow(0.4, -15) + Math.pow(0.5, -15)) / 3;
    assertClose(criterion(triangle, Criterion.MORRIS_MITCHELL), Math.pow(mean, 1.0 / 15));
  }

  @Test
  void valuesFarOutsideADoublesRangeDoNoHarm() {
    double[][] points = new double[2][1000];
    Arrays.fill(points[1], 1e-30);
    assertClose(criterion(Design.of(points), Criterion.MAXPRO), 1e60);
    assertClose(criterion(Design.of(points), Criterion.MORRIS_MITCHELL), 1e30 / Math.sqrt(1000));
  }

  @Test
  void theDiscrepancyOfManyMidpointsKeepsItsDigits() {
    int n = 2000;
    double[][] points = new double[n][];
    Arrays.setAll(points, i -> new double[] {(i + 0.5) / n});
    assertThat(criterion(Design.of(points), Criterion.WD2_SQUARED))
        .isCloseTo(1.0 / (6.0 * n * n), withinPercentage(1e-5));
  }

  @Test
  void aSharedCoordinateIsInfinitelyBad() {
    Design design = Design.of(new double[][] {{0, 0.2}, {1, 0.7}, {0.5, 0.4}, {0.3, 0.9}});
    assertThat(criterion(design, Criterion.MAXPRO)).isFinite();
    assertThat(criterion(design, Criterion.UMAXPRO)).isEqualTo(Double.POSITIVE_INFINITY);
  }

  @Test
  void onePointHasOnlyADiscrepancy() {
    Design design = Design.of(new double[][] {{0.3, 0.6}});
    assertClose(criterion(design, Criterion.WD2_SQUARED), 9.0 / 4 - 16.0 / 9);
    assertThat(criterion(design, Criterion.MAXPRO)).isNaN();
    assertThat(criterion(design, Criterion.MAXIMIN)).isNaN();
    assertThat(measures.largestCorrelation(design, Monitor.NONE)).isNaN();
  }

  @Test
  void theLargestCorrelationIgnoresSignAndConstantColumns() {
    Design design =
        Design.of(
            new double[][] {{0.1, 0.5, 0.4}, {0.2, 0.5, 0.2}, {0.3, 0.5, 0.3}, {0.4, 0.5, 0.1}});
    assertClose(measures.largestCorrelation(design, Monitor.NONE), 0.8);
  }

  @Test
  void projectionsAgreeWithEachSubsetMeasuredAlone() throws IOException {
    Design design = reference("lhs-20x5.csv");
    List<ProjectionQuality> found = measures.projections(design, Monitor.NONE);
    assertThat(found).extracting(ProjectionQuality::measured).containsExactly(5, 10, 10, 5, 1);
    for (ProjectionQuality quality : found) {
      List<Design> subsets =
          IntStream.range(1, 32)
              .filter(mask -> Integer.bitCount(mask) == quality.size())
              .mapToObj(mask -> project(design, mask))
              .toList();
      assertThat(quality.isSampled()).isFalse();
      for (Criterion criterion : Criterion.values()) {
        var alone = subsets.stream().mapToDouble(s -> criterion(s, criterion)).summaryStatistics();
        assertClose(quality.mean(criterion), alone.getAverage());
        assertClose(
            quality.worst(criterion), criterion.lowerIsBetter() ? alone.getMax() : alone.getMin());
      }
    }
  }

  @Test
  @Tag("slow")
  void tooManyProjectionsAreSampled() {
    // All columns are equal, so each projection's values are known from its size.
    double[][] points = new double[2][40];
    Arrays.fill(points[1], 0.25);
    List<ProjectionQuality> found = measures.projections(Design.of(points), Monitor.NONE);
    assertThat(found).hasSize(40);
    assertThat(found.get(1).measured()).isEqualTo(780);
    assertThat(found.get(19).isSampled()).isTrue();
    assertThat(found.get(19).measured()).isEqualTo(200);
    for (ProjectionQuality quality : found) {
      assertClose(quality.mean(Criterion.MAXIMIN), 0.25 * Math.sqrt(quality.size()));
      assertClose(quality.worst(Criterion.UMAXPRO), 16);
    }
  }

  @Test
  void tooLargeADesignIsRefusedAtOnce() {
    assertThatThrownBy(() -> measures.criteria(Design.of(new double[100_001][1]), Monitor.NONE))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("the limit is 100000 points");
  }

  @Test
  void measuringCanBeCancelled() {
    Monitor cancelling =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    Design design = Design.of(new double[50_000][2]);
    assertThatThrownBy(() -> measures.criteria(design, cancelling))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> measures.projections(design, cancelling))
        .isInstanceOf(CancellationException.class);
  }

  private double criterion(Design design, Criterion criterion) {
    return measures.criteria(design, Monitor.NONE).get(criterion);
  }

  private static Design project(Design design, int mask) {
    int[] kept = IntStream.range(0, 5).filter(v -> (mask >> v & 1) == 1).toArray();
    return Design.of(
        Stream.of(design.toArray())
            .map(point -> IntStream.of(kept).mapToDouble(v -> point[v]).toArray())
            .toArray(double[][]::new));
  }

  private static Design reference(String name) throws IOException {
    return new StandardDesignFiles()
        .read(Path.of("src/test/resources/reference", name), Monitor.NONE)
        .get(0);
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-9 * expected));
  }
}
