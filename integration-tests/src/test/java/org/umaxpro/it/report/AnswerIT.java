package org.umaxpro.it.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.input.InputModelFactory;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.study.FunctionModel;
import org.umaxpro.api.study.ReportWriter;
import org.umaxpro.api.study.Studies;
import org.umaxpro.api.study.StudyDefinition;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.cli.internal.console.EstimatesText;
import org.umaxpro.internal.service.Services;

/**
 * What the console and the page lead with, for studies that are built in code and have no folder.
 */
class AnswerIT {
  private static final InputModelFactory INPUTS = Services.required(InputModelFactory.class);

  /** R - S is normal, with the mean 5 and the standard deviation 1: "g < c" has the index 5 - c. */
  private static final StudyDefinition BAR =
      StudyDefinition.of(
              "Bar",
              List.of(
                  Variable.of("R", INPUTS.normal(10, 0.6)).withCharacteristic(9).withUnit("kN"),
                  Variable.of("S", INPUTS.normal(5, 0.8)).withDescription("<b>snow</b>")))
          .withModel(FunctionModel.of("g", x -> x.get("R") - x.get("S")));

  private static final Analysis WITH_SURROGATE = Analysis.defaults().withSurrogate(true);

  @Test
  void anUnseenFailureShowsItsBoundAndNeverZero() throws IOException {
    StudyResult result =
        run(BAR.withDesign(32, 1).withFailure("a", "g < 0").withFailure("b", "g < -1"));

    // 1 - 0.05^(1/32) is 0.0894.
    assertThat(EstimatesText.of(result))
        .containsPattern("failure probability +< 0.089 +\\(1\\)\n")
        .containsPattern("reliability index +> 1.34\n")
        .contains("NOT VERIFIED")
        .containsOnlyOnce("(1) None of 32 runs");
    assertThat(page(result))
        .contains("&lt; 0.089", "at most 0.089", "&gt; 1.34", "not verified", "no study file")
        .containsOnlyOnce("so there is only an upper bound")
        .doesNotContain(" 0 to ");
  }

  @Test
  void anExtrapolationDoesNotLeadWithItsNarrowInterval() throws IOException {
    StudyResult result =
        run(BAR.withDesign(32, 1).withAnalysis(WITH_SURROGATE).withFailure("a", "g < 1"));

    assertThat(EstimatesText.of(result))
        .containsPattern(
            "reliability index +about (4.0|3.9)\\d, 95% interval (at least 1.34|1.34 to)")
        .contains("NOT VERIFIED");
    String[] parts = page(result).split("Cross-checks", 2);
    assertThat(parts[0])
        .contains("not verified")
        .containsPattern("≈ (4.0|3.9)\\d 95% interval: (at least 1.34|1.34 to)");
    assertThat(parts[1]).containsPattern("Through the surrogate .*? extrapolated");
  }

  @ParameterizedTest
  @CsvSource({"3.8, met, Met", "4.2, not met, Not met"})
  void aMethodsAnswerComesWithItsVerdictAndDesignPoint(double target, String line, String card)
      throws IOException {
    var options = ReliabilityOptions.defaults().withTargetBeta(target);
    StudyResult result = run(BAR.withFailure("a", "g < 1").withReliability(options));

    // Alpha is 0.6 and -0.8, so the design point is R = 10 - 4 * 0.36 and S = 5 + 4 * 0.64.
    assertThat(EstimatesText.of(result))
        .containsPattern("^\na: g < 1\n +reliability index +(4.0|3.9)\\d, 95% interval")
        .containsPattern("target " + target + " +" + line + "\n")
        .containsPattern("importance +S 64%, R 36%\n")
        .containsPattern("design point +R = 8.5[56]\\d*, S = 7.5[56]")
        .doesNotContain("NOT");
    assertThat(page(result))
        .contains("Target β ≥ " + target + " " + card, "&lt;b&gt;snow", "How the estimate settled")
        .containsPattern("R kN 10 9 8.5[56]\\d* 1.05 0.60 36%")
        .doesNotContain("not verified", "Histogram", "Rank correlations");
  }

  @Test
  void formGivesNoIntervalAndSoNoVerdict() throws IOException {
    var options = ReliabilityOptions.defaults().withMethod("form").withTargetBeta(3.8);
    StudyResult result = run(BAR.withFailure("a", "g < 1").withReliability(options));

    assertThat(EstimatesText.of(result)).contains("about 4.00, with no interval", "undecided");
    assertThat(page(result))
        .contains("≈ 4.00", "A verdict needs an interval")
        .doesNotContain(" to 1 ");
  }

  @Test
  void aPoorSurrogateIsFlaggedAndIsNotTheAnswer() throws IOException {
    var noise = FunctionModel.of("g", x -> Math.sin(1e4 * x.get("R") * x.get("S")));
    StudyResult result =
        run(
            BAR.withModel(noise)
                .withDesign(32, 1)
                .withAnalysis(WITH_SURROGATE)
                .withFailure("a", "g < 0"));

    assertThat(EstimatesText.of(result)).contains("UNRELIABLE").containsPattern("mean .* runs\n");
    assertThat(page(result))
        .contains("The surrogate is poor for g", "poor fit", "do not rely on them");
  }

  @Test
  void amongManyVariablesTheDesignPointShowsThoseThatMatter() throws IOException {
    List<Variable> variables =
        IntStream.range(0, 22).mapToObj(v -> Variable.of("x" + v, INPUTS.normal(0, 1))).toList();
    StudyResult result =
        run(
            StudyDefinition.of("Many", variables)
                .withModel(FunctionModel.of("g", x -> 3 - 0.6 * x.get("x1") - 0.8 * x.get("x2")))
                .withFailure("a", "g < 0")
                .withReliability(ReliabilityOptions.defaults().withMethod("form")));

    assertThat(EstimatesText.of(result)).contains("x2 64%, x1 36%\n", "x1 = 1.8, x2 = 2.4, ...");
    assertThat(page(result))
        .containsPattern("x1 0 1.8 -0.60 36% 20 lesser variables .* x0 0 0 0.00");
  }

  private static StudyResult run(StudyDefinition study) throws IOException {
    return Services.required(Studies.class).define(study).run();
  }

  /** Returns the words of the page, with a blank for each run of tags. */
  private static String page(StudyResult result) throws IOException {
    var out = new StringWriter();
    Services.required(ReportWriter.class).write(result, out);
    String html = out.toString();
    return html.substring(html.indexOf("<main>"), html.indexOf("</main>"))
        .replaceAll("<[^>]*>", " ")
        .replaceAll("\\s+", " ");
  }
}
