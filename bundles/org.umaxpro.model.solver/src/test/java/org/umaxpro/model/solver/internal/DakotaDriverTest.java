package org.umaxpro.model.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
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
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.Invocation;
import org.umaxpro.api.model.RunFailedException;

class DakotaDriverTest {
  @TempDir Path root;
  private Bench bench;

  @BeforeEach
  void setUp() throws IOException {
    bench = new Bench(root);
  }

  private ExternalModel model(String format) {
    return bench.define(
        "dakota-driver",
        "command",
        "driver",
        "responses",
        List.of("f", "g"),
        "format",
        format,
        "analysis_components",
        "mesh 1");
  }

  private Map<String, Double> results(String text) throws Exception {
    Files.writeString(bench.run.resolve("results.out"), text);
    return model("standard").collect(bench.run, 0);
  }

  @Test
  void writesTheStandardFormat() throws Exception {
    Invocation call = bench.prepare(model("standard"));
    assertThat(call.arguments()).endsWith("driver", "params.in", "results.out");
    assertThat(call.environment()).containsEntry("DAKOTA_RESULTS_FILE", "results.out");
    assertThat(Files.readString(bench.run.resolve("params.in")))
        .isEqualTo(
            """
                                 4 variables
             2.100000000000000e+11 E
            -1.250000000000000e+00 σ
                          10000000 n
                           Stahl ä grade
                                 2 functions
                                 1 ASV_1:f
                                 1 ASV_2:g
                                 2 derivative_variables
                                 1 DVV_1:E
                                 2 DVV_2:σ
                                 1 analysis_components
                            mesh 1 AC_1:driver
                                 7 eval_id
                                 0 metadata
            """
                .indent(21));
  }

  @Test
  void writesTheApreproFormat() throws Exception {
    bench.prepare(model("aprepro"));
    assertThat(Files.readAllLines(bench.run.resolve("params.in")))
        .hasSize(15)
        .allMatch(line -> line.startsWith(" ".repeat(20) + "{ "))
        .map(String::strip)
        .containsSubsequence(
            "{ DAKOTA_VARS     =                      4 }",
            "{ σ               = -1.250000000000000e+00 }",
            "{ grade           =              \"Stahl ä\" }",
            "{ ASV_2:g         =                      1 }",
            "{ DAKOTA_EVAL_ID  =                      7 }");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.5 f\n-2 g\n", "1.5 -2", " 1.5D0 obj_fn\r\n-2.0e+00\r\n[ 1 2 ]\r\n"})
  void readsResults(String text) throws Exception {
    assertThat(results(text)).containsExactly(Map.entry("f", 1.5), Map.entry("g", -2.0));
  }

  @ParameterizedTest
  @CsvSource({
    "' Fail: no mesh', reports a failure: Fail: no mesh",
    "1.5 f, found 1 value",
    "1 2 3, list every function",
    "1 g 2 f, driver's order",
    "1 nan, finite",
    "f 1 g 2, not a number"
  })
  void refusesDoubtfulResults(String text, String reason) {
    assertThatThrownBy(() -> results(text))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining(reason);
  }

  private ExternalModel driverWith(String file, String text, Object... keys) throws IOException {
    bench.write(file, text);
    Object[] section = {"command", "driver", "files", file, "responses", "f"};
    return bench.define(
        "dakota-driver", Stream.concat(Stream.of(section), Stream.of(keys)).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      d.py|x = given["L"]
      d.sh|awk '/L/ { print $1 }' "$1"
      d.sh|grep -w L "$1"
      deck.template|length = {2*L}
      deck.template|length = {L = 5}
      """)
  void aDriverGetsTheConstantsThatItAsksFor(String file, String text) throws Exception {
    ExternalModel model = driverWith(file, text);
    bench.prepare(model);

    assertThat(Files.readAllLines(bench.run.resolve("params.in")).stream().map(String::strip))
        .startsWith("5 variables")
        .containsSequence("1.000000000000000e+02 L", "1 functions")
        .contains("2 derivative_variables");
    assertThat(model.uses("L")).isTrue();
    assertThat(model.errata()).containsOnlyKeys("f");
    assertThat(bench.warnings).isEmpty();
  }

  @Test
  void warnsOfAConstantThatADriverDoesNotGet() throws Exception {
    String script = "L = 2\nprint(f'{L}', 1/L/2)";

    assertThat(driverWith("d.py", script, "state_variables", List.of()).uses("L")).isFalse();
    assertThat(driverWith("d.py", script, "state_variables", "L").uses("L")).isTrue();
    assertThat(bench.warnings).isEmpty();
    assertThat(driverWith("d.py", script).uses("L")).isFalse();
    assertThat(bench.warnings)
        .singleElement()
        .asString()
        .contains("does not get the constant L", "state_variables");
    assertThatThrownBy(() -> driverWith("d.py", script, "state_variables", "E"))
        .hasMessageContaining("no constant 'E'");
  }
}
