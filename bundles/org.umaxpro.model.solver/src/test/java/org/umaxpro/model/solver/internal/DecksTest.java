package org.umaxpro.model.solver.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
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
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.tree.Tree;

class DecksTest {
  static final String DECK =
      """
      ** Größe {{not a placeholder}}
      *Node, nset=Tip
      1, 0, 0, 0
      2, {{max(-σ, 1)}}, 0, 0
      *ELSET, ELSET=ALL
      1
      *ELASTIC
      {{E}}, 0.3
      *BOUNDARY
      1, 1, 3
      *STEP
      *STATIC
      *CLOAD
      {{n}}, 3, -{{σ}}
      *Node Print, NSET = tip
      u
      *END STEP
      """;
  static final Map<String, Object> TIP =
      Tree.of("result", "displacement", "set", "tip", "component", "z", "reduce", "max");

  @TempDir Path root;
  private Bench bench;

  @BeforeEach
  void setUp() throws IOException {
    bench = new Bench(root);
  }

  private ExternalModel model(Map<String, Object> response) {
    return bench.define("calculix", "deck", "beam.inp", "responses", Map.of("r", response));
  }

  private ExternalModel model(String deck) throws IOException {
    bench.write("beam.inp", deck);
    return model(TIP);
  }

  @Test
  void writesNumbersThatCalculixReadsWhole() throws Exception {
    assertThat(bench.prepare(model(DECK)).arguments()).endsWith("-i", "beam");
    assertThat(Files.readAllLines(bench.run.resolve("beam.inp")))
        .contains(
            "2.100000000000E+11, 0.3",
            "10000000, 3, 1.250000000000E+00",
            "** Größe {{not a placeholder}}");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,BOM,CRLF",
    "UTF-16LE,BOM,CRLF",
    "UTF-16BE,BOM,LF",
    "UTF-8,,CR",
    "windows-1252,,CRLF"
  })
  void aDeckSavedAnotherWayIsTheSameDeck(String encoding, String mark, String end)
      throws Exception {
    String deck = DECK.replace("σ", "L");
    ExternalModel clean = model(deck);
    bench.prepare(clean);
    byte[] expected = Files.readAllBytes(bench.run.resolve("beam.inp"));
    String saved =
        (mark == null ? "" : "\uFEFF")
            + deck.strip().replace("\n", end.replace("CR", "\r").replace("LF", "\n"));
    Files.write(bench.study.resolve("beam.inp"), saved.getBytes(encoding));
    bench.prepare(model(TIP));
    assertThat(bench.run.resolve("beam.inp")).hasBinaryContent(expected);
    assertThat(model(TIP).fingerprint()).isEqualTo(clean.fingerprint());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {{E}}|2.1000000000000003E11|line 8: CalculiX reads only the first 20
          {{E}}|{{E:%.15e}}|reads only 20 characters
          {{E}}|{{E}}E3|line 8: in '{{E}}E3, 0.3', a placeholder shares its field
          {{E}}|1000*{{E}}|shares its field
          -{{σ}}|1000,5|decimal point
          *CLOAD|*Claod|Did you mean *CLOAD?
          *BOUNDARY|*NSET, NSET=X|no supports
          *END STEP|**|no *END STEP
          *BOUNDARY|*INCLUDE, INPUT=gone.inp|line 9: there is no file 'gone.inp'
          *BOUNDARY|*INCLUDE, INPUT=beam.inp|includes itself
          nset=Tip|nset=Top|Did you mean 'TOP'
          """)
  void refusesWhatCalculixWouldMisread(String good, String bad, String advice) {
    assertThatThrownBy(() -> model(DECK.replace(good, bad)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(advice);
  }

  @Test
  void warnsOnceOfACardThatCalculixSkips() throws IOException {
    model("*Preprint, echo=NO\n*PREPRINT\n" + DECK);
    assertThat(bench.warnings)
        .singleElement()
        .asString()
        .contains("line 1", "'*PREPRINT'", "skips");
  }

  @Test
  void findsDecimalCommasInSectionsPressuresAndDensities() throws IOException {
    for (String cards : List.of("*SOLID SECTION\n78,5\n", "*DLOAD\nALL, P2, 1,5\n")) {
      assertThatThrownBy(() -> model(cards + DECK))
          .hasMessageContainingAll("line 2", "decimal point");
    }
    model("*DENSITY\n7,85e-9\n" + DECK);
    assertThat(bench.warnings).singleElement().asString().contains("line 2", "meant as a point");
  }

  @Test
  void knowsAMechanismInAMeshOfRandomSize() throws Exception {
    assertThat(tipFrom("2 0.000000E+00 0.000000E+00 1.000000E+05")).isEqualTo(1e5);
    assertThatThrownBy(() -> tipFrom("2 0.000000E+00 0.000000E+00 1.000000E+06"))
        .hasMessageContaining("mechanism");
  }

  @Test
  void namesTheCardToAdd() throws IOException {
    bench.write("beam.inp", DECK);
    assertThatThrownBy(
            () ->
                model(
                    Tree.of(
                        "result",
                        "stress",
                        "set",
                        "all",
                        "component",
                        "von Mises",
                        "reduce",
                        "max")))
        .hasMessageEndingWith("*EL PRINT, ELSET=ALL\n    S");
    assertThatThrownBy(
            () ->
                model(
                    Tree.of("result", "reaction", "set", "tip", "component", "z", "reduce", "sum")))
        .hasMessageEndingWith("*NODE PRINT, NSET=TIP\n    RF");
    assertThatThrownBy(() -> model(Tree.of("result", "frequency", "mode", 2)))
        .hasMessageContaining("*FREQUENCY\n    2");
    assertThatThrownBy(() -> model(DECK.replace("*STATIC", "*FREQUENCY\n1")))
        .hasMessageContaining("only for mode shapes");
    assertThatThrownBy(() -> model(Tree.of("result", "frequency", "mode", 2)))
        .hasMessageContaining("only 1 mode");
  }

  @Test
  void takesUFromAThermalStepOnlyForANetworkOfPipes() throws IOException {
    String thermal = DECK.replace("*STATIC", "*HEAT TRANSFER");

    assertThatThrownBy(() -> model(thermal)).hasMessageContaining("without computing it");
    assertThat(model("*ELEMENT, TYPE=D\n1, 0, 1, 2\n" + thermal).responses()).containsExactly("r");
  }

  @Test
  void saysHowToInstallCalculix() throws IOException {
    bench.write("beam.inp", DECK);
    ExternalModel model =
        bench.define(
            "calculix", "deck", "beam.inp", "executable", "no-ccx", "responses", Map.of("r", TIP));
    assertThatThrownBy(model::checkInstalled).hasMessageContaining("apt install calculix-ccx");
  }

  @Test
  void includesTravelWithTheDeckAndCountInItsFingerprint() throws Exception {
    bench.write("parts/material.inp", "*INCLUDE, INPUT=\"../my steel.inp\"\n");
    bench.write("../my steel.inp", "*DENSITY\n{{L}}\n");
    String deck = "*include, input=parts\\material.inp\n" + DECK;
    ExternalModel model = model(deck);
    bench.write("../my steel.inp", "*DENSITY\n1\n");
    bench.prepare(model);
    assertThat(bench.run.resolve("beam.inp"))
        .content(UTF_8)
        .startsWith("*INCLUDE, INPUT=parts/material.inp\n");
    assertThat(bench.run.resolve("parts/material.inp")).hasContent("*INCLUDE, INPUT=include-2.inp");
    assertThat(bench.run.resolve("include-2.inp")).hasContent("*DENSITY\n100");
    assertThat(model(deck).fingerprint()).isNotEqualTo(model.fingerprint());
  }

  @Test
  void anIncludeMayAlsoBeListedUnderFiles() throws Exception {
    bench.write("steel.inp", "*DENSITY\r\n{{L}}");
    bench.write("beam.inp", "*INCLUDE, INPUT=steel.inp\n" + DECK);
    bench.prepare(
        bench.define(
            "calculix", "deck", "beam.inp", "files", "steel.inp", "responses", Map.of("r", TIP)));
    assertThat(bench.run.resolve("steel.inp")).hasContent("*DENSITY\n100");
  }

  @Test
  @Tag("slow")
  void aLargeIncludeIsCheckedAndCopied() throws Exception {
    String mesh = "*NODE\n" + "7, 0.5, 0.25, 0.125\n".repeat(250_000);
    bench.write("mesh.inp", mesh);
    bench.prepare(model("*INCLUDE, INPUT=mesh.inp\n" + DECK));
    assertThat(bench.run.resolve("mesh.inp")).hasSize(mesh.length());
    bench.write("mesh.inp", mesh + "8, 1.2246467991473532e-16, 0, 0\n");
    assertThatThrownBy(() -> model(TIP)).hasMessageContaining("mesh.inp, line 250002");
  }

  private double tipFrom(String row) throws Exception {
    Files.writeString(bench.run.resolve("stdout.txt"), " Job finished\n");
    Files.writeString(
        bench.run.resolve("beam.dat"),
        "\r\n displacements (vx,vy,vz) for set TIP and time  0.1000000E+001\r\n\r\n" + row);
    return model(DECK).collect(bench.run, 0).get("r");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2  1.000000E+00  7.800000-114 -3.640000-113 L|-3.64e-113
          2-1.000000E-003-2.000000E-003-3.500000E-003|-3.5e-3
          2 1.000000E-0032.000000E+0003.500000E+001|35
          2  1,000000E-03 -2,000000E-03  3,500000E-03|3.5e-3
          """)
  void readsTheRowsOfEveryBuild(String row, double expected) throws Exception {
    assertThat(tipFrom(row)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "2 1.000000E+00 1.000000E+00 3.64, cut short",
    "2 NaN NaN NaN, not finite",
    "'', printed nothing"
  })
  void refusesBrokenRows(String row, String reason) {
    assertThatThrownBy(() -> tipFrom(row))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining(reason);
  }

  /**
   * The digest is the one that release 1.0.0 gives, though the deck is now run and read otherwise.
   */
  @Test
  void keepsTheFingerprintOfTheFirstRelease() throws Exception {
    ExternalModel model =
        model("*SPRING, ELSET=ALL\n3\n{{L}}\n" + DECK + "*STEP\n*HEAT TRANSFER\n*END STEP\n");
    bench.prepare(model);

    assertThat(model.fingerprint())
        .isEqualTo("e1c2345e7bdde42f713c303b8ab30a55faea31fe31c2955b2fb00a63d6e51a78");
    assertThat(model.definitions())
        .containsEntry("r", "displacement z of TIP, max, at the end of step 1");
    assertThat(Files.readAllLines(bench.run.resolve("beam.inp")))
        .startsWith("*SPRING, ELSET=ALL", "3", "1.000000000000E+02");
  }
}
