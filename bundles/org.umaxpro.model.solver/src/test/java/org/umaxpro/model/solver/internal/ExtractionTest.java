package org.umaxpro.model.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.tree.Tree;

class ExtractionTest {
  private static final String TABLE = "time;u\n0;0,5\n1;-4,5\n2;2,5\n";
  private static final String JSON =
      "{\"a/b\": {\"u\": [1, -4, 3e0]}, \"bad\": NaN, \"none\": null}";

  @TempDir Path root;
  private Bench bench;

  @BeforeEach
  void setUp() throws IOException {
    bench = new Bench(root);
  }

  private double extract(String output, Object... response) throws Exception {
    Files.writeString(bench.run.resolve("stdout.txt"), output);
    return collect(response);
  }

  private double collect(Object... response) throws Exception {
    return bench
        .command("responses", Map.of("u", Tree.of(response)))
        .collect(bench.run, 0)
        .get("u");
  }

  private void assertFails(String reason, String output, Object... response) {
    assertThatThrownBy(() -> extract(output, response))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.0D+03|1000",
        "1.2-100|1.2e-100",
        "-.5+101|-5e100",
        "+3.|3",
        "2.5d-1,|0.25",
        "1,5E+003|1500"
      })
  void readsFortranNumbers(String text, double expected) throws Exception {
    assertThat(extract("u = " + text + "\n", "regex", "u = (\\S+)")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "NaN|finite",
        "-1.#IND|finite",
        "1e999|finite",
        "*****|overflowed",
        "1,5|decimal mark",
        "1.5f|not a number",
        "1.5-2|not a number",
        "0x10|not a number"
      })
  void refusesWhatIsNoFiniteNumber(String text, String reason) {
    assertFails(reason, "u = " + text, "regex", "u = (\\S+)");
  }

  @Test
  void aGroupThatTakesPartOfANumberIsNoResult() throws Exception {
    assertFails("takes only '1.5'", "u = 1.5D+03", "regex", "u = ([-+.\\deE]+)");
    assertFails("takes only '1.5'", "u = -1.5 mm", "regex", "([\\d.]+) mm");
    assertFails("takes only '2.5'", "u = 12.5", "regex", "u.*(\\d+\\.\\d+)");
    assertFails("takes only '1'", "u = 1,5", "regex", "u = ([\\d.]+)");
    assertFails("takes only '1.5'", "u = -1.5", "regex", "u\\D+([\\d.]+)");
    assertFails("takes only '1.5'", "u = −1.5", "regex", "u.*?([\\d.]+)");
    assertFails("takes only '234.5'", "u = 1,234.5", "regex", "([\\d.]+)$");
    assertThat(extract("mode-3", "regex", "mode-(\\d+)")).isEqualTo(3);
    assertThat(extract("u....1.5,2.5", "regex", "u\\.+([\\d.]+)")).isEqualTo(1.5);
  }

  @Test
  void severalMatchesNeedAChoice() throws Exception {
    String log = "u = ****\r\nu = 2\r\nu = -3\r\n";
    assertThat(extract(log, "regex", "^u = (\\S+)$", "reduce", "last")).isEqualTo(-3);
    assertFails("say which one counts", "u = 2\nu = 3", "regex", "u = (\\S+)");
    assertThat(extract("u = 2\nu = 2.0", "regex", "u = (\\S+)")).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"min,-4", "max,3", "absmax,4", "mean,0", "sum,0", "first,1", "last,3"})
  void reducesAJsonArray(String reduction, double expected) throws Exception {
    assertThat(extract(JSON, "pointer", "/a~1b/u", "reduce", reduction)).isEqualTo(expected);
  }

  @Test
  void followsAJsonPointer() throws Exception {
    assertThat(extract("\uFEFF" + JSON, "pointer", "/a~1b/u/1")).isEqualTo(-4);
    assertThat(extract("2.5", "pointer", "")).isEqualTo(2.5);
    assertFails("no number at /v", JSON, "pointer", "/v");
    assertFails("finite", JSON, "pointer", "/bad");
    assertFails("not a number", JSON, "pointer", "/none");
    assertFails("is an object", JSON, "pointer", "/a~1b");
    assertFails("not JSON", "{\"u\": 1.2", "pointer", "/u");
  }

  @Test
  void readsAColumn() throws Exception {
    assertThat(extract(TABLE, "column", "u", "reduce", "absmax")).isEqualTo(4.5);
    assertThat(extract(TABLE, "column", 2, "row", -1)).isEqualTo(2.5);
    assertThat(extract("# t u\n 1 1.0D+03\n 2 1.2-100\n", "column", "u", "row", 2))
        .isEqualTo(1.2e-100);
    assertThat(extract("1 5\n2 6\n", "column", 2, "reduce", "sum")).isEqualTo(11);
    assertFails("'v'", TABLE, "column", "v", "row", 1);
    assertFails("no row 4", TABLE, "column", "u", "row", 4);
    assertFails("NaN", "t,u\n0,1\n1,NaN\n", "column", "u", "reduce", "max");
  }

  @Test
  void aFailedProgramSpeaksForItself() throws IOException {
    Files.writeString(bench.run.resolve("stdout.txt"), "u = 1\nERROR: diverged\n");
    Files.writeString(bench.run.resolve("stderr.txt"), "\u001b[31mno licence\u001b[0m\n");
    assertThatThrownBy(() -> bench.command().collect(bench.run, 2))
        .hasMessage("exit code 2: no licence");
    assertThatThrownBy(() -> bench.command("fail_on", "^ERROR").collect(bench.run, 0))
        .hasMessage("the program said: ERROR: diverged");
    assertThatCode(() -> bench.command("exit_codes", List.of(0, 2)).collect(bench.run, 2))
        .doesNotThrowAnyException();
    assertThatThrownBy(() -> collect("file", "out.txt", "regex", "(.)"))
        .hasMessage("the program wrote no out.txt: no licence");
  }

  @Test
  @Tag("slow")
  void outputOfAnySizeOrShapeEndsInAResultOrAReason() throws Exception {
    assertThat(extract("iterating\n".repeat(500_000) + "u = 7\n", "regex", "u = (\\S+)"))
        .isEqualTo(7);
    assertFails("too many steps", "a".repeat(60), "regex", "((?:.*a){20})b");
    assertFails("too many steps", "ab".repeat(200_000), "regex", "(?:a|b|cd)*(\\d)");
    assertFails("not JSON", "[".repeat(100_000), "pointer", "/u");
    try (var file = new RandomAccessFile(bench.run.resolve("stdout.txt").toFile(), "rw")) {
      file.setLength(1L << 32);
    }
    assertThatThrownBy(() -> collect("regex", "(.)")).hasMessageContaining("limit of 256 MiB");
    assertThatThrownBy(() -> collect("column", 1)).hasMessageContaining("limit of 16 MiB");
  }
}
