package org.umaxpro.it.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.api.study.Studies;
import org.umaxpro.internal.service.Services;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.it.Umaxpro;

class ReportIT {
  @TempDir Path folder;

  @Test
  void theShortColumnShowsItsAnswerFirstAndEveryChart() throws Exception {
    Umaxpro.in(folder)
        .run("run", Umaxpro.example("short-column.yaml"), "--out", "out")
        .expectSuccess();
    Object page = open(1200);
    // The reference values are 0.00614 and 0.1996.
    assertThat(Tree.text(page, "answer"))
        .contains("Probability of collapse", "Reliability index β")
        .containsPattern("Through the surrogate\\s+0.006[012]")
        .containsPattern("5th percentile.*\t0.(199|200)");
    assertThat(kinds(page))
        .containsOnly("histogram", "cdf", "ranks", "sobol", "fit", "scatter", "projection");
    assertThat(Tree.number(page, "drawnAtFirst")).isEqualTo(11);
    assertThat(Tree.text(page, "labels")).contains("5%", "95%", "collapse", "M, P");
    assertThat(Tree.text(page, "text")).containsPattern("Seed\\s+1\n").contains("b: 8.654");
  }

  @Test
  void hostileNamesAndLostRunsStayTextOnANarrowScreen() throws Exception {
    String name = "</script><script>oops()</script><!-- <b>&amp;";
    String response = "</script><img src=x>{a|b}";
    Path study =
        write(
            "study.yaml",
            """
            name: "%s"
            variables:
              x: {distribution: uniform, min: 0, max: 1, unit: "<b>mm</b>"}
              wood: {distribution: categorical, values: ["<b>oak</b>", "</script>"]}
            sampling: {sampler: lhs, n: 20, seed: 1}
            analysis: {percentiles: [1, 50], failure: {"<b>split</b>": x > 2}}
            """
                .formatted(name));
    var results =
        new StringBuilder("run," + response + ",status,reason\n1,,failed,<b>no mesh</b>\n");
    IntStream.range(3, 21).forEach(run -> results.append(run + "," + run * run + ",ok,\n"));
    studies()
        .read(study)
        .analyze(write("results.csv", results.toString()), folder.resolve("out"), Monitor.NONE);
    Object page = open(500);
    assertThat(Tree.text(page, "title")).isEqualTo(name);
    assertThat(Tree.text(page, "labels")).contains(response);
    assertThat(Tree.text(page, "answer"))
        .contains("2 of 20 runs gave no result", "conditional on success", "<b>split</b>")
        .contains("< 0.15", "needs 299 runs"); // 1 - 0.05^(1/18), and log 0.05 / log 0.99
    assertThat(Tree.text(page, "text"))
        .contains(name, "<b>no mesh</b>", "<b>oak</b>", "No result was given for 1 run: 2.");
  }

  @Test
  void manyRunsInputsAndResponsesKeepThePageSmall() throws Exception {
    var study = new StringBuilder("variables:\n");
    IntStream.range(0, 24)
        .forEach(v -> study.append("  x" + v + ": {distribution: normal, mean: 0, std: 1}\n"));
    study.append(
        """
        correlations:
          - {between: [x4, x5, x6, x7, x8, x9, x10, x11, x12, x13, x14, x15, x16, x17, x18], gaussian: 0.1}
        sampling: {sampler: srs, n: 10000, seed: 1}
        model:
          type: formula
          responses:
            tiny: 1e-30 * x23
            offset: 1e12 + x1
            heavy: 1 / x2^3
            constant: 7
            partial: sqrt(x3 + 2)
        """);
    studies()
        .read(write("study.yaml", study.toString()))
        .run(folder.resolve("out"), RunOptions.defaults(), Monitor.NONE);
    assertThat(Files.size(folder.resolve("out/report.html"))).isLessThan(2_000_000);
    Object page = open(1200);
    assertThat(Tree.number(page, "drawnAtFirst")).isLessThan(kinds(page).size());
    assertThat(Tree.text(page, "text"))
        .contains("Shown are 1500 of", "Shown are the 8 of 24", "The axis leaves out")
        .contains("Every run gave 7", "The first 100 of", "100 of 105 pairs");
  }

  @Test
  void closePercentilesKeepTheirLabelsBesideALimitAndOnACurvesBands() throws Exception {
    Path study =
        write(
            "study.yaml",
            """
            constants: {L: 400}
            variables:
              k: {distribution: lognormal, mean: 1, cov: 40%}
            sampling: {sampler: lhs, n: 12, seed: 1}
            model:
              type: command
              command: [printf, 't,u\\n0,0\\n1,%s\\n2,%s\\n', "{{k}}", "{{k/2}}"]
              responses:
                path: {column: u, against: t, reduce: curve, unit: <b>mm}
                peak: {curve: path, reduce: max}
            analysis:
              percentiles: [1, 2, 3, 5, 95]
              failure: {sags: peak > L/250 or k > 9}
            """);
    studies().read(study).run(folder.resolve("out"), RunOptions.defaults(), Monitor.NONE);

    Object page = open(500);

    assertThat(kinds(page)).contains("histogram", "bands");
    assertThat(Tree.list(page, "labels").stream().map(String::valueOf))
        .contains("sags", "path (<b>mm)")
        .filteredOn(label -> label.matches("[1235]%"))
        .as("each in the histogram and on the bands")
        .hasSize(8);
  }

  private Object open(int width) throws Exception {
    Object page = Browser.open(folder.resolve("out/report.html"), width, folder);
    assertThat(Tree.list(page, "errors")).isEmpty();
    for (String fault : List.of("blank", "broken", "foreign", "overflow", "hidden")) {
      assertThat(Tree.number(page, fault)).as(fault).isZero();
    }
    return page;
  }

  private static List<String> kinds(Object page) {
    return Tree.list(page, "drawn").stream().map(String::valueOf).toList();
  }

  private static Studies studies() {
    return Services.required(Studies.class);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
