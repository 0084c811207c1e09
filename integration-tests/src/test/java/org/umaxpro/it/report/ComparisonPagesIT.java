package org.umaxpro.it.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.compare.Comparison;
import org.umaxpro.api.compare.ComparisonRequest;
import org.umaxpro.api.compare.ComparisonWriter;
import org.umaxpro.api.compare.Comparisons;
import org.umaxpro.api.study.Studies;
import org.umaxpro.internal.service.Services;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.it.Umaxpro;

/** The pages of {@code compare} and {@code uniformity}, in Chromium. */
class ComparisonPagesIT {
  @TempDir Path folder;

  @Test
  void aComparisonDrawsEveryChartAndKeepsNamesAsText() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("study.yaml"),
            """
            name: </script><img src=x>
            variables: {x: {distribution: normal, mean: 0, std: 1}}
            sampling: {n: 8, seed: 1}
            model: {type: formula, responses: {tiny: 1e-12 * x, constant: 0 * x}}
            analysis: {percentiles: [95]}
            """);
    Comparison comparison =
        Services.required(Comparisons.class)
            .compare(
                Services.required(Studies.class).read(file),
                ComparisonRequest.defaults()
                    .withSizes(List.of(2, 10))
                    .withRepeats(2)
                    .withTruthRuns(1024)
                    .withPredictionError(true),
                Monitor.NONE);
    try (Writer out = Files.newBufferedWriter(folder.resolve("page.html"))) {
      Services.required(ComparisonWriter.class).write(comparison, out);
    }
    Object page = open();
    assertThat(Tree.list(page, "drawn")).hasSize(2 * (3 + 3 + 2));
    assertThat(Tree.text(page, "text"))
        .contains("</script><img src=x>", "p95 of tiny", "umaxpro-folded");
    assertThat(Tree.list(page, "labels").toString()).contains("RMSE (%)", "bias", "spread");
  }

  @Test
  void uniformityDrawsItsHistogramsAndMaps() throws Exception {
    Umaxpro.in(folder)
        .run("uniformity", "-n", 8, "-d", 3, "--sampler=maxpro", "--count=100", "--html=page.html")
        .expectSuccess();
    Object page = open();
    assertThat(Tree.list(page, "drawn"))
        .isEqualTo(List.of("shares", "frequencies", "map", "map", "map", "map", "map"));
    assertThat(Tree.text(page, "answer")).startsWith("Not uniform");
  }

  private Object open() throws Exception {
    Object page = Browser.open(folder.resolve("page.html"), 1200, folder);
    assertThat(Tree.list(page, "errors")).isEmpty();
    for (String fault : List.of("blank", "broken", "foreign", "overflow")) {
      assertThat(Tree.number(page, fault)).as(fault).isZero();
    }
    return page;
  }
}
