package org.umaxpro.compare.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.umaxpro.compare.internal.Fixture.NORMAL;
import static org.umaxpro.compare.internal.Fixture.UNIFORM;
import static org.umaxpro.compare.internal.Fixture.assertWithinItsError;
import static org.umaxpro.compare.internal.Fixture.compare;
import static org.umaxpro.compare.internal.Fixture.request;
import static org.umaxpro.compare.internal.Fixture.row;
import static org.umaxpro.compare.internal.Fixture.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.compare.Comparison;
import org.umaxpro.api.compare.ComparisonRequest;
import org.umaxpro.api.sampling.SearchMethod;
import org.umaxpro.api.study.Study;
import org.umaxpro.internal.tree.Tree;

/** What a comparison says or refuses when runs fail, or a request is doubtful or too large. */
class ComparisonTroubleTest {
  @TempDir Path folder;

  @Test
  void failedRunsAreCountedAndEverythingIsConditionalOnSuccess() throws IOException {
    Comparison comparison =
        new ComparisonService()
            .compare(
                study(folder, "sqrt(x1 - 0.25)^2", UNIFORM), request(8, 10, "lhs"), Monitor.NONE);
    Map<String, Object> found = comparison.toMap();
    assertThat(row(found, "lhs", "mean")).containsEntry("failed_runs", 20L);
    assertThat(comparison.failedRuns()).isEqualTo(20 + (1 << 14) / 4);
    assertWithinItsError(row(found, "lhs", "mean"), "truth", 0.375);
    assertThat(Tree.list(found, "warnings").toString())
        .contains("20 of the designs' 80 runs failed", "conditional on success", "NaN");
  }

  @Test
  void aDesignWithNoSuccessIsLeftOutAndShows() throws IOException {
    Map<String, Object> found =
        compare(study(folder, "sqrt(x1 - 0.75)", UNIFORM), request(2, 200, "lhs"));
    Map<String, Object> row = row(found, "lhs", "mean");
    assertThat(Tree.number(row, "designs"))
        .isEqualTo(400 - Tree.number(row, "failed_runs"))
        .isBetween(70.0, 130.0);
    assertThat(Tree.number(row, "rmse")).isFinite();
  }

  @Test
  void aModelThatAlwaysFailsIsRefusedWithItsReason() throws IOException {
    Study study = study(folder, "sqrt(x1 - 2)", UNIFORM);
    assertThatThrownBy(() -> compare(study, request(8, 2, "lhs")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("nothing to compare", "NaN");
  }

  @Test
  void aGivenTruthIsUsedButCheckedAgainstTheRuns() throws IOException {
    Study study = study(folder, "x1", UNIFORM);
    Map<String, Object> found =
        compare(
            study, request(8, 50, "lhs").withTruth("g", "mean", 0.6).withTruth("g", "5%", 0.05));
    assertWithinItsError(row(found, "lhs", "mean"), "bias", -0.1);
    assertThat(Tree.list(found, "warnings"))
        .singleElement()
        .asString()
        .containsPattern("mean of g is given as 0.6, .* at 0.(5|4999)");
  }

  @Test
  void aPercentileBeyondTheRunsIsFlagged() throws IOException {
    Map<String, Object> found =
        compare(study(folder, "x1", NORMAL), request(8, 2, "lhs").withPercentiles(List.of(99.99)));
    assertThat(Tree.list(found, "warnings").toString()).contains("Too few runs reach p99.99 of g");
    assertThat(Tree.list(found, "notes").toString())
        .contains("At n = 8, p99.99 lies beyond the runs");
  }

  @Test
  void theStudysOwnSizeIsAmongTheUsualOnes() throws IOException {
    Map<String, Object> found =
        compare(study(folder, "x1", UNIFORM), request(0, 2, "lhs").withSizes(List.of()));
    assertThat(found).containsEntry("sizes", List.of(20, 32, 64, 128)).containsEntry("seed", 7L);
    assertThat(Tree.number(Tree.list(found, "quantities").get(0), "ranking", "n")).isEqualTo(20);
  }

  @Test
  void manyColumnsGetFewerAndSmallerDesignsByDefault() throws IOException {
    ComparisonRequest request =
        ComparisonRequest.defaults()
            .withSamplers(List.of(Samplers.named("srs")))
            .withTruthRuns(1024)
            .withRedundantColumns(19);
    assertThat(compare(study(folder, "x1", UNIFORM), request))
        .containsEntry("sizes", List.of(20, 32, 64))
        .containsEntry("repeats", 20);
  }

  @Test
  @Tag("slow")
  void aSamplerThatRefusesASizeStopsOnlyARequestThatNamesIt() throws IOException {
    Study study = study(folder, "x1", UNIFORM);
    assertThatThrownBy(
            () ->
                compare(
                    study, request(30_000, 2, "lhs", "umaxpro").withSearch(SearchMethod.ANNEALING)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("'umaxpro' is limited");
    Map<String, Object> found =
        compare(study, request(30_000, 2).withSearch(SearchMethod.ANNEALING));
    assertThat(found).containsEntry("samplers", List.of("halton", "lhs", "sobol", "srs"));
    assertThat(Tree.list(found, "warnings").toString())
        .contains("umaxpro is left out at n = 30000");
  }

  @Test
  void badRequestsAreRefusedBeforeAnythingRuns() throws IOException {
    Study study = study(folder, "x1", UNIFORM);
    ComparisonRequest good = request(8, 2, "lhs");
    Map<String, ComparisonRequest> bad =
        Map.ofEntries(
            Map.entry("a size is 1, but must be from 2 to 100000", good.withSizes(List.of(1))),
            Map.entry("repeats is 1, but must be from 2", good.withRepeats(1)),
            Map.entry("redundant columns is 101", good.withRedundantColumns(101)),
            Map.entry("model runs is 1e10", request(100_000, 100_000, "lhs")),
            Map.entry("choose smaller sizes", request(100_000, 2, "lhs").withRedundantColumns(50)),
            Map.entry("runs for the truth is 2147483647", good.withTruthRuns(Integer.MAX_VALUE)),
            Map.entry("threads is 0", good.withThreads(0)),
            Map.entry("strictly between 0 and 100", good.withPercentiles(List.of(100.0))),
            Map.entry("'G', but the responses are g", good.withTruth("G", "mean", 1)),
            Map.entry("the statistics compared are mean, p5", good.withTruth("g", "p95", 1)),
            Map.entry("must be finite", good.withTruth("g", "mean", Double.NaN)),
            Map.entry("p5 of g twice", good.withTruth("g", "p5", 1).withTruth("g", "5", 2)));
    Monitor idle =
        new Monitor() {
          @Override
          public void progress(String task, long done, long total) {
            throw new AssertionError("work began");
          }
        };
    bad.forEach(
        (message, request) ->
            assertThatThrownBy(() -> new ComparisonService().compare(study, request, idle))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message));
  }

  @Test
  void cancellingEndsTheWork() throws IOException {
    Study study = study(folder, "x1", UNIFORM);
    var steps = new AtomicInteger();
    Monitor impatient =
        new Monitor() {
          @Override
          public void progress(String task, long done, long total) {
            steps.incrementAndGet();
          }

          @Override
          public boolean isCancelled() {
            return steps.get() > 30;
          }
        };
    assertThatThrownBy(
            () ->
                new ComparisonService()
                    .compare(study, request(8, 10_000, "lhs").withThreads(2), impatient))
        .isInstanceOf(CancellationException.class);
    assertThat(steps.get()).isLessThan(40);
  }
}
