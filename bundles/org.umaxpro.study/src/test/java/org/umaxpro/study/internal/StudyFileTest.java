package org.umaxpro.study.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.study.SamplingOverrides;
import org.umaxpro.api.study.Study;

class StudyFileTest extends StudyFixture {
  static Stream<Arguments> mistakes() {
    return Stream.of(
        Arguments.of("mean: 10", "mean: 1,5", 3, "splits '1,5'"),
        Arguments.of("mean: 10", "mean: 29,000,000", 3, "thousands separator"),
        Arguments.of("mean: 10", "mean:10", 3, "space after the colon"),
        Arguments.of("std: 2", "cov: 17.5", 3, "17.5%"),
        Arguments.of("std: 2", "stdd: 2", 3, "Did you mean 'std'"),
        Arguments.of("std: 2", "std: 2, std: 3", 3, "repeated"),
        Arguments.of("std: 2}", "std: 2", 3, "Close each bracket"),
        Arguments.of("  b:", "  a:", 3, "also on line 2"),
        Arguments.of("  b:", "\tb:", 3, "not tabs"),
        Arguments.of("  b:", "  run:", 3, "column of the result tables"),
        Arguments.of("distribution: normal", "dist: normal", 3, "Did you mean 'distribution'"),
        Arguments.of("distribution: normal", "distribution: nromal", 3, "Did you mean 'normal'"),
        Arguments.of("{distribution: normal, mean: 10, std: 2}", "10", 3, "'constants'"),
        Arguments.of("k: 3", "a: 3", 4, "already the name of a variable"),
        Arguments.of("sampling:", "samplng:", 5, "Did you mean 'sampling'"),
        Arguments.of("n: 20", "n: 2.5", 5, "whole number"),
        Arguments.of("n: 20", "n: 1.000", 5, "thousands separator"),
        Arguments.of("n: 20", "n: 2000000, replicates: 2000000", 5, "the limit is 2000000"),
        Arguments.of("n: 20, ", "", 5, "number of runs is missing"),
        Arguments.of("n: 20", "n: 20, effort: quick", 5, "no such option"),
        Arguments.of("lhs", "lsh", 5, "Installed: "),
        Arguments.of("revision: 1", "revision: {{a}}", 6, "in quotes"),
        Arguments.of("[50]", "[0.95]", 7, "Write 95"),
        Arguments.of("[50]", "[0.05, 0.5, 0.95]", 7, "Write 5"),
        Arguments.of("[50]", "[2,5, 97,5]", 7, "one number or two"),
        Arguments.of("[50]", "'5, 95'", 7, "in brackets"),
        Arguments.of("[50]", "[100]", 7, "between 0 and 100"),
        Arguments.of("y > limit", "y - limit", 7, "not a condition"),
        Arguments.of("y > limit", "z > limit", 7, "z"),
        Arguments.of("y > limit", "max(y,a) > 1", 7, "in quotes"),
        Arguments.of("{high: y > limit}", "y > limit", 7, "needs a name"),
        Arguments.of("variables:", "format: 2\nvariables:", 1, "upgrade"),
        Arguments.of("model:", "---\nmodel:", 7, "second document"),
        Arguments.of("k: 3", "k: 3\u0007", 4, "U+0007"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void namesTheLineAndRemedyOfAMistake(String old, String typed, int line, String remedy) {
    assertThatThrownBy(() -> read(edit(STUDY, old, typed)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("s.yaml, line " + line + ":", remedy);
  }

  static Stream<Arguments> spellings() {
    return Stream.of(
        Arguments.of("normal", "Normal"),
        Arguments.of("mean: 10", "mean: 1.0e1"),
        Arguments.of("mean: 10", "mean: '10'"),
        Arguments.of("std: 2", "cov: 20%"),
        Arguments.of("[50]", "50"),
        Arguments.of("[50]", "[50%]"),
        Arguments.of("lhs", "LHS"),
        Arguments.of("\n", "\r\n"),
        Arguments.of("\n", "\r"),
        Arguments.of("\n", " \t\n"),
        Arguments.of(": ", ":\t"),
        Arguments.of("  b", "\u00A0\u00A0b"),
        Arguments.of("variables:", "\uFEFF---\nvariables:"),
        Arguments.of("{distribution: normal, ", "{<<: {distribution: normal, mean: 3}, "));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void readsOtherSpellingsAlike(String old, String typed) throws IOException {
    assertThat(read(edit(STUDY, old, typed)).toMap()).isEqualTo(read(STUDY).toMap());
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1252"})
  void readsEachEncoding(String charset) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("e.yaml"), "name: Träger 5 €\n" + STUDY, Charset.forName(charset));
    assertThat(studies.read(file).name()).isEqualTo("Träger 5 €");
  }

  @Test
  void noticesThousandsAndAPercentageForAStd() throws IOException {
    read(edit(edit(STUDY, "mean: 10", "mean: 30.000"), "k: 3", "k: 3.000"));
    assertThat(warnings).hasSize(2).first().asString().contains("line 3", "Write 30000");
    assertThatThrownBy(() -> read(edit(STUDY, "std: 2", "std: 10%")))
        .hasMessageContaining("write cov: 10%");
  }

  @Test
  void refusesMixedEncodings() throws IOException {
    Path file = Files.writeString(folder.resolve("e.yaml"), "name: Träger\n#");
    Files.write(file, new byte[] {(byte) 0xB0, '\n'}, StandardOpenOption.APPEND);
    Files.writeString(file, STUDY, StandardOpenOption.APPEND);
    assertThatThrownBy(() -> studies.read(file))
        .hasMessageContaining("line 2: this line is not in UTF-8, but line 1 is");
  }

  @Test
  void readsJsonIndentedWithTabs() throws IOException {
    Study study =
        read(
            """
            {
            \t"variables": {"σ_y": {"distribution":"LogNormal", "mean":2.9e7, "cov": "17.5%"}},
            \t"sampling": {"n":4}
            }""");
    Variable variable = study.inputs().variables().get(0);
    assertThat(variable.name()).isEqualTo("σ_y");
    assertThat(variable.marginal().std()).isCloseTo(0.175 * 2.9e7, withinPercentage(1e-9));
    assertThat(study.sampler().id()).isEqualTo("umaxpro");
    assertThat(study.request().placement()).contains(Placement.RANDOM);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[50]|[0.1, 50]|looks like a fraction",
        "[50]|[97,5]|decimal point",
        "std: 2|cov: 2|200%"
      })
  void warnsOfWhatMayBeASlip(String old, String typed, String warning) throws IOException {
    read(edit(STUDY, old, typed));
    assertThat(warnings).singleElement().asString().contains("s.yaml, line ", warning);
  }

  @Test
  void warnsOfAVariableThatNeitherModelNorConditionUses() throws IOException {
    String formula = edit(STUDY, "type: probe, revision: 1", "type: formula, responses: {y: 2*a}");
    read(edit(formula, "y > limit", "y > b"));
    assertThat(warnings).isEmpty();
    read(formula);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("line 3", "variables.b", "nothing uses");
  }

  @Test
  void swappingTheSamplerDropsOptionsThatItLacks() throws IOException {
    String text = edit(STUDY, "sampler: lhs", "effort: quick");
    Study study = read(text, SamplingOverrides.none().withSampler("sobol").withSize(8));
    assertThat(study.designs(monitor).get(0).size()).isEqualTo(8);
    assertThat(warnings).singleElement().asString().contains("sampling.effort", "left out");
  }

  @Test
  void truncatesAnyDistribution() throws IOException {
    Marginal half =
        read(edit(STUDY, "std: 2", "std: 2, truncate: {min: 10}"))
            .inputs()
            .variables()
            .get(1)
            .marginal();
    assertThat(half.mean()).isCloseTo(10 + 2 * Math.sqrt(2 / Math.PI), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"umaxpro, false", "maxpro, true"})
  void theResultSaysIfTheSamplerIsBiased(String sampler, boolean biased) throws IOException {
    Object notes = run(edit(STUDY, "lhs", sampler)).toMap().get("notes");
    assertThat(String.valueOf(notes).contains("not statistically uniform")).isEqualTo(biased);
  }
}
