package org.umaxpro.study.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.api.study.SamplingOverrides;
import org.umaxpro.api.study.Study;

/** Variables as a study file gives them: by formulas of constants, and from tables. */
class VariablesTest extends StudyFixture {
  private static String with(String b) {
    return edit(STUDY, "{distribution: normal, mean: 10, std: 2}", "{distribution: " + b + "}");
  }

  private Marginal marginal(String b) throws IOException {
    return read(with(b)).inputs().variables().get(1).marginal();
  }

  @Test
  void numbersMayBeFormulasOfConstantsButNamesStayNames() throws IOException {
    assertThat(marginal("normal, mean: 2*limit, cov: k/6, truncate: {min: -k}").parameters())
        .isEqualTo(Map.of("mean", 26.0, "std", 13.0, "truncate_min", -3.0));
    assertThat(marginal("normal, std: k, characteristic: {percentile: 50, value: limit}").mean())
        .isEqualTo(13);
    assertThat(marginal("integer, min: 1, max: k + 1").mean()).isEqualTo(2.5);
    assertThat(marginal("levels, values: [1, k], weights: [1, k]").mean()).isEqualTo(2.5);
    assertThat(marginal("categorical, values: [k, limit]").labels()).containsExactly("k", "limit");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          normal, mean: 2*a, std: 1        | of constants but not of variables
          normal, mean: 2*limt, std: 1     | Did you mean 'limit'?
          normal, mean: 20-30, std: 1      | could be a range or an exponent
          normal, mean: 2.1+5, std: 1      | could be a range or an exponent
          normal, mean: 1/(k - 3), std: 1  | gives Infinity
          normal, mean: 9, cov: k+2%       | expected a percentage
          """)
  void refusesADoubtfulFormulaAtItsLine(String b, String message) {
    assertThatThrownBy(() -> marginal(b)).hasMessageContainingAll("line 3", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "t.csv|1.5/2.5/5",
        "t.csv|t [mm]/1,5/2,5/5",
        "t.csv|specimen;t/A;1,5/B;2,5/C;5",
        "t.csv|year;t/2001;1,5/2002;2,5/2003;5",
        "t.csv|mass,b/7,1.5/8,2.5/9,5/10,",
        "{file: t.csv, column: t}|b,t/7,1.5/8,2.5/9,5",
        "{file: t.csv, column: 2}|7.1,1.5/8.2,2.5/9.3,5"
      })
  void findsTheMeasuredColumn(String source, String table) throws IOException {
    Files.writeString(folder.resolve("t.csv"), table.replace('/', '\n') + "\n");

    assertThat(marginal("normal, fit: " + source).mean()).isEqualTo(3);
  }

  @Test
  void measurementsAreReadInTheVariablesUnit() throws IOException {
    Files.writeString(folder.resolve("t.csv"), "t\n1%\n2%\n6%\n");
    assertThat(marginal("normal, fit: t.csv, unit: '%'").mean()).isEqualTo(3);
    Files.writeString(folder.resolve("t.csv"), "t [mm]\n1\n2\n6\n");
    assertThat(marginal("normal, fit: t.csv, unit: m, std: k - 3").std()).isZero();
    assertThat(warnings).singleElement().asString().contains("is in 'mm'", "as 'm'");
    assertThat(marginal("uniform, min: k, max: limit, std: 0").mean()).isEqualTo(8);
  }

  @Test
  void anyBytesInAStudyOrItsMeasurementsGiveAVariableOrOurOwnError() throws IOException {
    String[] pieces = {
      "b", "t [m]", ",", ";", "\n", "\n\n", "1", "2.5", "\n3\n4\n7\n", "5%", "-", "Mean", "1e400"
    };
    var random = new Random(1);
    int accepted = 0;
    for (int trial = 0; trial < 200; trial++) {
      var table = new StringBuilder();
      random.ints(8, 0, pieces.length).forEach(i -> table.append(pieces[i]));
      Files.writeString(folder.resolve("t.csv"), table);
      byte[] study = ("name: Träger σ\n" + with("empirical, data: t.csv")).getBytes(UTF_8);
      study[6 + random.nextInt(10)] = (byte) (trial % 2 == 0 ? 'x' : random.nextInt(256));
      try {
        Study read =
            studies.read(
                Files.write(folder.resolve("e.yaml"), study), SamplingOverrides.none(), monitor);
        assertThat(read.inputs().variables().get(1).marginal().std()).isPositive();
        accepted++;
      } catch (InvalidInputException e) {
        assertThat(e.location()).isPresent();
      }
    }
    assertThat(accepted).isBetween(5, 195);
  }

  @Test
  void namesWhatIsDoubtfulInATable() throws IOException {
    Files.writeString(folder.resolve("t.csv"), "s,t\n7.5,1\n3.5,\n2.5,-2\n9.5,4\n");

    assertThatThrownBy(() -> marginal("normal, fit: t.csv")).hasMessageContaining("columns: s, t");
    assertThatThrownBy(() -> marginal("lognormal, fit: {file: t.csv, column: t}"))
        .hasMessageContainingAll("t.csv, line 4", "is not above 0");
    assertThat(warnings).singleElement().asString().contains("line 3", "skipped 1 row");
  }

  @ParameterizedTest
  @ValueSource(strings = {"weibull, fit: t.csv", "empirical, data: t.csv"})
  void aFolderKeepsItsMeasurementsAndNoticesAChange(String b) throws IOException {
    Path table = Files.writeString(folder.resolve("t.csv"), "t\n9.1\n10.7\n1e1\n12.25\n");
    run(with(b));
    Files.writeString(table, "t\n9.1\n10.8\n1e1\n12.25\n");
    assertThatThrownBy(() -> run(with(b))).hasMessageContaining("of b");
    Files.delete(table);

    Runs grown = studies.open(out()).extend(5, RunOptions.defaults(), monitor).runs();

    assertThat(grown.size()).isEqualTo(25);
    assertThat(stored("study.yaml")).contains("[9.1, 10.7, 10.0, 12.25]");
  }

  @Test
  void warnsOfSharesThatDoNotAddUpAndOfABetterFamily() throws IOException {
    marginal("levels, values: [1, 2], weights: [0.2, 0.7]");
    marginal("normal, fit: [1, 1.2, 1.5, 2, 2.5, 3, 5, 8, 20, 90]");

    assertThat(String.join("\n", warnings))
        .contains("add up to 0.9", "fits these values badly", "clearly better than normal");
  }

  @ParameterizedTest
  @CsvSource({"windows-1251, Мост", "windows-1250, Příčel", "GBK, 桥梁", "windows-31j, 橋の柱"})
  void aCodePageIsNeverGarbledSilently(String charset, String name) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("e.yaml"), "name: " + name + "\n" + STUDY, Charset.forName(charset));
    try {
      studies.read(file, SamplingOverrides.none(), monitor);
    } catch (InvalidInputException refused) {
      warnings.add(refused.getMessage());
    }

    assertThat(warnings).singleElement().asString().contains("line 1", "save the file as UTF-8");
  }

  @Test
  void refusesAStrayByteInALineOfUtf8() throws IOException {
    Path file = Files.write(folder.resolve("e.yaml"), new byte[] {'#', (byte) 0xEB});
    Files.writeString(file, " Träger\n" + STUDY, StandardOpenOption.APPEND);

    assertThatThrownBy(() -> studies.read(file)).hasMessageContaining("only partly in UTF-8");
  }
}
