package org.umaxpro.it.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.umaxpro.it.solvers.Calculix.expect;
import static org.umaxpro.it.solvers.Calculix.field;
import static org.umaxpro.it.solvers.CalculixIT.CUBE;
import static org.umaxpro.it.solvers.CalculixIT.HELD;
import static org.umaxpro.it.solvers.CalculixIT.PRINT;
import static org.umaxpro.it.solvers.CalculixIT.pull;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The same critical load under any reference load, of any kind. */
@ExtendWith(Calculix.Installed.class)
class CalculixBucklingIT {
  private static final String BUCKLE = "*STEP\n*BUCKLE\n1";
  private static final String FIRST = "buckling mode=1";

  /** The cube sways as u = a z, w = b z (x - 1/2), which makes its problem 2 by 2. */
  private static final double CRITICAL = 1000 * (3.5 - Math.sqrt(9.25)) / 2;

  @TempDir Path folder;

  private static String force(double total) {
    return "{{" + -total / 4 + "}}";
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 0.45, 1, 2.9, 700, 1e12})
  void findsTheFirstFactorWhateverItsSize(double factor) throws Exception {
    expect(folder, CUBE + HELD + pull(BUCKLE, force(CRITICAL / factor), ""), 1e-3, FIRST, factor);
  }

  @Test
  void aThinPlateUnderAUnitLoadMatchesPlateTheory() throws Exception {
    String deck;
    try (InputStream in = CalculixBucklingIT.class.getResourceAsStream("/calculix/plate.inp")) {
      deck = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("{{t}}", "10");
    }
    double stiffness = 1000 * Math.pow(10, 3) / (12 * (1 - 0.3 * 0.3));

    // Shear makes the plate 0.5% weaker than this; ccx's usual accuracy gives 3.5% more.
    expect(
        folder,
        deck.replace("{{E}}", "{{210 * E}}"),
        0.6,
        FIRST,
        210 * 4 * Math.PI * Math.PI * stiffness / 1000);
  }

  @Test
  void scalesOnlyTheLoadOfThatStepAndLeavesOtherResults() throws Exception {
    String deck =
        CUBE
            + HELD
            + pull("*STEP\n*STATIC", force(CRITICAL / 100), PRINT)
            + pull("*STEP, PERTURBATION\n*BUCKLE\n1", force(CRITICAL / 3), "")
            + pull("*STEP\n*STATIC", force(1), "")
            + pull(BUCKLE, force(1e-6), "");

    expect(
        folder,
        deck,
        0.6,
        FIRST + " step=2",
        0.99 * 3,
        FIRST,
        CRITICAL * 1e6,
        "displacement TOP z max",
        -0.001);
  }

  /** The deck's own factor, in the range where ccx is right, is the reference for each kind. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "*DLOAD\n1,P2,#",
        "*DLOAD\nCUBE,CENTRIF,#,0.5,0.5,3,1,0,0",
        "*DLOAD\nCUBE,GRAV,#,0,0,-1",
        "*BOUNDARY\nTOP,3,3,{{-#/E}}"
      })
  void scalesEveryKindOfLoad(String load) throws Exception {
    String deck = CUBE + HELD + BUCKLE + ",1e-9\n" + load + "\n*END STEP\n";
    Calculix mild = Calculix.of(folder, deck.replace("#", "0.25"), Map.of("r", field(FIRST)));
    double reference = mild.solve().get("r");
    assertThat(mild.folder().resolve("m-step1.dat")).doesNotExist();

    expect(folder, deck.replace("#", "2500"), 0.01, FIRST, reference / 1e4);
  }

  @Test
  void aKeptFolderThatWasSolvedOnlyOnceCannotVouchForItsFactor() throws Exception {
    Calculix solved =
        expect(folder, CUBE + HELD + pull(BUCKLE, force(1e-3), ""), 1e-3, FIRST, CRITICAL * 1e3);
    Files.delete(solved.folder().resolve("m-step1.inp"));

    assertThat(solved.model().errata()).containsOnlyKeys("r0");
    assertThatThrownBy(() -> solved.model().reread(solved.folder(), Set.of("r0")))
        .hasMessageContaining("too high");
  }

  @Test
  void failsUnderALoadThatOnlyPulls() throws Exception {
    Calculix pulled =
        Calculix.of(folder, CUBE + HELD + pull(BUCKLE, "1", ""), Map.of("r", field(FIRST)));

    assertThatThrownBy(pulled::solve).hasMessageContaining("does not buckle under this load");
  }
}
