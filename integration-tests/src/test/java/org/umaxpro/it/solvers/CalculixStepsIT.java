package org.umaxpro.it.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.umaxpro.it.solvers.Calculix.expect;
import static org.umaxpro.it.solvers.Calculix.field;
import static org.umaxpro.it.solvers.CalculixIT.CUBE;
import static org.umaxpro.it.solvers.CalculixIT.HELD;
import static org.umaxpro.it.solvers.CalculixIT.PRINT;
import static org.umaxpro.it.solvers.CalculixIT.pull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.umaxpro.api.model.Curve;
import org.umaxpro.internal.tree.Tree;

/** Which table belongs to which step. A force of 1 at each top node moves the cube by 0.004. */
@ExtendWith(Calculix.Installed.class)
class CalculixStepsIT {
  private static final String STATIC = "*STEP\n*STATIC";
  private static final String U = "displacement TOP z max";

  /** The top moves as one mass on a spring, with the period 2 pi / sqrt(3 E). */
  private static final String ROD = CUBE + "*BOUNDARY\nBASE,3,3\nNALL,1,2\n";

  /**
   * The eigensolver needs five unknowns, so the top may also move sideways, against stiff springs.
   */
  private static final String MODAL_ROD =
      CUBE
          + "*ELEMENT, TYPE=SPRING1, ELSET=STAY\n2,5\n3,6\n4,7\n5,8\n*SPRING, ELSET=STAY\n1\n1.e6\n"
          + HELD
          + "TOP,2,2\n";

  private static final double PERIOD = 2 * Math.PI / Math.sqrt(3000);

  @TempDir Path folder;

  private Calculix define(String deck, String response) throws IOException {
    return Calculix.of(folder, deck, Map.of("r", field(response)));
  }

  @Test
  void passesOverTheZerosOfAThermalStep() throws Exception {
    String deck =
        ROD.replace("*DENSITY", "*CONDUCTIVITY\n2\n*DENSITY")
            + "*INITIAL CONDITIONS, TYPE=TEMPERATURE\nNALL,0\n"
            + pull(STATIC, "1", "*EL PRINT, ELSET=CUBE\nS\n*NODE PRINT, NSET=BASE\nRF\n")
            + "*STEP\n*HEAT TRANSFER, STEADY STATE\n1,1\n*BOUNDARY\nBASE,11,11,10\nTOP,11,11,4\n*END STEP\n";
    Calculix solved =
        expect(folder, deck, 1e-4, "stress CUBE zz max", 4, "reaction BASE z sum", -4);

    assertThat(solved.model().errata()).containsOnlyKeys("r0", "r2");
    assertThatThrownBy(() -> define(deck, "stress CUBE zz max 2"))
        .hasMessageContaining("without computing it");
  }

  @Test
  void knowsThatACardIsSwitchedOff() throws Exception {
    String off = PRINT.replace("TOP", "TOP, FREQUENCY=0");
    String deck = ROD + pull(STATIC, "1", PRINT) + pull(STATIC, "5", off) + pull(STATIC, "7", "");

    assertThatThrownBy(() -> define(deck, U + " 2")).hasMessageContaining("FREQUENCY=0");
    assertThat(expect(folder, deck, 1e-4, U, 0.004).warnings)
        .singleElement()
        .asString()
        .contains("comes from step 1 only");
  }

  @Test
  void tellsStepsApartWhoseTimesAreTheSame() throws Exception {
    String nonlinear = "*STEP, NLGEOM\n*STATIC, DIRECT";
    String deck =
        ROD
            + pull(STATIC, "1e-3", PRINT)
            + pull(STATIC + ", TIME RESET", "2e-3", "")
            + pull(
                nonlinear + ", TIME RESET\n0.2, 1",
                "3e-3",
                PRINT.replace("TOP", "TOP, FREQUENCY=2") + PRINT)
            + pull(nonlinear + ", TOTAL TIME AT START=1000\n1e-5, 4e-5", "4e-3", "")
            + pull(nonlinear + "\n1e-5, 4e-5", "5e-3", "");

    expect(
        folder,
        deck,
        0.01,
        U + " 1",
        4e-6,
        U + " 2",
        8e-6,
        U + " 3",
        12e-6,
        U + " 3 over_time=first",
        9.6e-6,
        U + " 4",
        16e-6,
        U,
        20e-6,
        U + " over_time=min",
        4e-6);
    assertThatThrownBy(() -> define(deck, U + " time=1")).hasMessageContaining("may occur twice");
  }

  @Test
  void followsAListOfTimes() throws Exception {
    String deck =
        ROD
            + "*TIME POINTS, NAME=T\n0.25, 0.5\n"
            + pull(
                "*STEP, NLGEOM\n*STATIC\n0.1, 1",
                "1e-3",
                PRINT.replace("TOP", "TOP, TIME POINTS=T"))
            + pull("*STEP, NLGEOM\n*STATIC\n0.1, 1", "2e-3", "");

    expect(
        folder,
        deck,
        0.01,
        U + " 1",
        4e-6,
        U + " 2",
        8e-6,
        U + " time=0.4",
        1.6e-6,
        U + " time=1.75",
        7e-6);
    assertThatThrownBy(define(deck, U + " time=3")::solve).hasMessageContaining("no value at 3");
  }

  @Test
  void followsStepsThatTheStatusFileLeavesOut() throws Exception {
    String modal =
        "*STEP, INC=1000\n*MODAL DYNAMIC\n{{" + PERIOD / 40 + "}}, {{" + PERIOD / 4 + "}}";
    String deck =
        MODAL_ROD
            + pull(STATIC, "0", PRINT)
            + "*STEP\n*FREQUENCY, STORAGE=YES\n1\n*END STEP\n"
            + pull(modal, "1", PRINT)
            + pull(modal, "1", PRINT)
            + pull(STATIC, "3", PRINT);

    // A sudden load moves the top by 0.004 (1 - cos wt).
    expect(folder, deck, 0.01, U + " 1", 0, U + " 3", 0.004, U + " 4", 0.008, U, 0.012);
  }

  @ParameterizedTest
  @ValueSource(strings = {"DIRECT, ALPHA=0", "EXPLICIT"})
  void findsThePeakOfADynamicStep(String kind) throws Exception {
    String deck =
        ROD
            + pull("*STEP, INC=1000\n*DYNAMIC, " + kind + "\n0.002, 0.114", "0.01", PRINT)
            + pull("*STEP, NLGEOM\n*STATIC", "0.03", "");
    Calculix solved =
        expect(
            folder,
            deck,
            kind.equals("EXPLICIT") ? 15 : 0.2,
            U + " 1 over_time=absmax",
            8e-5,
            U + " 2 over_time=first",
            12e-5);

    assertThat(solved.warnings).isEmpty();
    assertThat(define(deck, U + " 1").warnings)
        .singleElement()
        .asString()
        .contains("last instant", "over_time: absmax");
  }

  @Test
  void readsStepsAroundThoseThatCannotBeRead() throws Exception {
    String deck =
        MODAL_ROD
            + pull(STATIC, "1", PRINT)
            + "*STEP\n*FREQUENCY, STORAGE=YES\n1\n*END STEP\n"
            + pull("*STEP\n*STEADY STATE DYNAMICS\n1, 2, 2", "1", PRINT)
            + pull(STATIC, "2", PRINT);

    expect(folder, deck, 1e-4, U + " 1", 0.004, U + " 4", 0.008);
    assertThatThrownBy(() -> define(deck, U)).hasMessageContaining("*STEADYSTATEDYNAMICS step");
  }

  @Test
  void restartsWithTheSetsAndCardsOfAnotherJob() throws Exception {
    Calculix before =
        expect(folder, ROD + pull(STATIC, "1", PRINT + "*RESTART, WRITE\n"), 1e-4, U, 0.004);
    Path state = Files.move(before.folder().resolve("m.rout"), folder.resolve("state"));
    String deck =
        "*RESTART, READ\n"
            + pull(STATIC, "2", "")
            + pull(STATIC, "3", PRINT + "*EL FILE\nS\n")
            + pull(STATIC, "4", "");
    Map<String, Object> responses =
        Tree.of("a", field(U + " 2"), "b", field(U), "s", field("stress - zz max 2"));

    Map<String, Double> found =
        Calculix.of(folder, deck, responses).solve(run -> Files.copy(state, run.resolve("m.rin")));

    assertThat(found).containsEntry("a", 0.012).containsEntry("b", 0.016);
    assertThat(found.get("s")).isCloseTo(12, withinPercentage(0.01));
  }

  @Test
  void givesALoadPathAndNumbersFromIt() throws Exception {
    // Yields at 1, and hardens by 100 per unit of plastic strain, so a strain of 0.0021 needs 1.1.
    String deck =
        CUBE.replace("*DENSITY", "*PLASTIC\n1,0\n101,1\n*DENSITY")
            + "*BOUNDARY\nBASE,3,3\n1,1,2\n2,2,2\n*STEP\n*STATIC, DIRECT\n0.1, 2.1\n*BOUNDARY\nTOP,3,3,0.0021\n"
            + "*NODE PRINT, NSET=TOP, TOTALS=ONLY\nU, RF\n*EL PRINT, ELSET=CUBE\nPEEQ\n*END STEP\n";
    Map<String, Object> path = field("reaction TOP z sum over_time=curve");
    path.put("against", field("displacement TOP z mean"));
    Calculix calculix =
        Calculix.of(
            folder,
            deck,
            Tree.of(
                "path",
                path,
                "at",
                Map.of("curve", "path", "at", 0.00055),
                "work",
                Map.of("curve", "path", "reduce", "integral"),
                "pe",
                field("plastic_strain CUBE - max")));
    Map<String, Double> found = calculix.solve();

    assertThat(found.get("at")).isCloseTo(0.55, withinPercentage(0.1));
    assertThat(found.get("work")).isCloseTo(0.55 * 0.0009 + 1.05 * 0.0011, withinPercentage(0.1));
    assertThat(found.get("pe")).isCloseTo(0.001, withinPercentage(0.1));
    Curve curve = calculix.model().reread(calculix.folder(), Set.of("path")).curves().get("path");
    assertThat(curve.size()).isEqualTo(21);
    assertThat(curve.axis()).isEqualTo("displacement z of TOP, mean");
    assertThat(curve.y()[20]).isCloseTo(1.1, withinPercentage(0.1));
  }
}
