package org.umaxpro.model.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.RunFailedException;

class TemplatesTest {
  @TempDir Path root;
  private Bench bench;

  @BeforeEach
  void setUp() throws IOException {
    bench = new Bench(root);
  }

  private String render(String text) throws IOException, RunFailedException {
    return bench.prepare(bench.command("command", List.of("solver", text))).arguments().get(1);
  }

  /** The formatted ones are what C's printf writes. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          {{E}}; 2.1000000000000003e11
          {{ n }} {{L}} {{n/4}}; 10000000 100 2500000
          [{{grade}}] [{{grade:%-9s}}]; [Stahl ä] [Stahl ä  ]
          {{if(grade == "S235", 235, 355)}}; 355
          [{{E:%12.5E}}]; [ 2.10000E+11]
          {{σ:%.1f}} {{σ:%+08.3f}} {{-σ:%+.0e}}; -1.2 -001.250 +1e+00
          {{σ/1e5:%g}} {{σ:%g}} {{E:%G}} {{0:%.2e}} {{0:%g}}; -1.25e-05 -1.25 2.1E+11 0.00e+00 0
          {{9.9996:%.3e}} {{1e-120:%1.1E}} {{L:%05d}}; 1.000e+01 1.0E-120 00100
          {"a":{"b":{{σ}}}} {{{L}}}; {"a":{"b":-1.25}} {100}
          {{"{{"}}E}}; {{E}}
          """)
  void rendersPlaceholders(String template, String expected) throws Exception {
    assertThat(render(template)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          {{EE}}; Did you mean 'E'
          {{E}; not closed
          {{}}; found the end
          {{E:.3f}}; is no format
          {{σ:%d}}; not whole
          {{E:%10.3f}}; wider than the 10
          {{grade:%f}}; is a category
          {{2*grade}}; is a category
          """)
  void refusesBeforeAnyRunWithTheLine(String placeholder, String advice) throws IOException {
    bench.write("in.txt", "one\r\ntwo\rthree " + placeholder + "\n");
    assertThatThrownBy(() -> bench.command("templates", "in.txt"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("in.txt, line 3: ")
        .hasMessageContaining(advice);
  }

  @Test
  void aPlaceholderWithoutAValueFailsItsRun() {
    assertThatThrownBy(() -> render("{{sqrt(-2 - σ)}}"))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("is NaN");
  }

  @Test
  void warnsOfAFormatThatLosesTheNumber() throws Exception {
    assertThat(render("{{1/E:%.3f}}")).isEqualTo("0.000");
    assertThat(bench.warnings).singleElement().asString().contains("more digits");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,",
    "UTF-8,BOM",
    "UTF-16LE,BOM",
    "UTF-16BE,BOM",
    "UTF-16LE,",
    "windows-1252,",
    "windows-1250,"
  })
  void keepsEncodingAndLineEnds(String encoding, String mark) throws Exception {
    Charset charset = Charset.forName(encoding);
    String text =
        (mark == null ? "" : "\uFEFF")
            + (encoding.endsWith("1250") ? "šťáva" : "Größe")
            + " %s\r\nold Mac\rgrade %s\nend";
    Files.write(
        bench.study.resolve("in.txt"), text.formatted("{{L}}", "{{grade}}").getBytes(charset));
    bench.prepare(bench.command("templates", List.of("in.txt")));
    assertThat(bench.run.resolve("in.txt"))
        .hasBinaryContent(text.formatted("100", "Stahl ä").getBytes(charset));
  }

  @Test
  void tellsWhichNamesItUses() throws IOException {
    bench.write("in.txt", "{{grade}}");
    ExternalModel model =
        bench.command(
            "command",
            List.of("solver", "{{L*σ}}"),
            "templates",
            "in.txt",
            "environment",
            Map.of("N", "{{n}}"));
    assertThat(Stream.of("E", "σ", "n", "grade", "L").filter(model::uses))
        .containsExactly("σ", "n", "grade", "L");
  }
}
