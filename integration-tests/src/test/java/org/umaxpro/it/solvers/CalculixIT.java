package org.umaxpro.it.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.umaxpro.it.solvers.Calculix.field;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.it.Umaxpro;

/** Real CalculiX on a unit cube, whose answers are known in closed form. */
@ExtendWith(Calculix.Installed.class)
class CalculixIT {
  static final String CUBE =
      """
      *NODE, NSET=NALL
      1,0,0,0
      2,1,0,0
      3,1,1,0
      4,0,1,0
      5,0,0,1
      6,1,0,1
      7,1,1,1
      8,0,1,1
      *ELEMENT, TYPE=C3D8, ELSET=CUBE
      1,1,2,3,4,5,6,7,8
      *NSET, NSET=BASE
      1,2,3,4
      *NSET, NSET=TOP
      5,6,7,8
      *MATERIAL, NAME=M
      *ELASTIC
      {{E}}, 0
      *DENSITY
      1
      *SOLID SECTION, ELSET=CUBE, MATERIAL=M
      """;
  static final String HELD = "*BOUNDARY\nBASE,1,3\n";
  static final String PRINT = "*NODE PRINT, NSET=TOP\nU\n";

  @TempDir Path folder;

  /** A step that pulls at the top with this total force, which moves it by force / E. */
  static String pull(String step, String force, String cards) {
    return step + "\n*CLOAD\nTOP,3," + force + "\n" + cards + "*END STEP\n";
  }

  private Calculix cube(double modulus, String cards, Object... responses) throws IOException {
    Path deck = Files.writeString(folder.resolve("my cube.inp"), CUBE + cards);
    return new Calculix(deck, Map.of("E", modulus), Tree.of(responses), folder);
  }

  private Calculix pulled(double modulus, String supports, String force) throws IOException {
    return cube(
        modulus,
        supports + pull("*STEP\n*STATIC", force, PRINT),
        "u",
        field("displacement TOP z max"));
  }

  @Test
  void numbersThatJavaWouldPrintTooLongAreReadRight() throws Exception {
    double u =
        pulled(2.1000000000000003e11, HELD, "-{{-1.7302535485473438e-06/4}}").solve().get("u");
    assertThat(u).isCloseTo(1.7302535485473438e-06 / 2.1e11, withinPercentage(1e-4));
    assertThat(pulled(1, HELD, "{{1e-110/4}}").solve()).containsEntry("u", 1e-110);
  }

  @Test
  void detectsEveryKindOfFailure() throws Exception {
    assertFails(
        () -> pulled(-1, HELD, "1").solve(),
        "*ERROR reading *ELASTIC: the Young modulus should exceed 0.0");
    assertFails(() -> pulled(1, HELD, "NaN").solve(), "not finite");
    assertFails(() -> pulled(1, HELD, "{{log(-E)}}").solve(), "is NaN");
    assertFails(
        () -> pulled(1, HELD, "1").solve(run -> Files.delete(run.resolve("job.inp"))),
        "cannot open file");
    // Whether ccx notices a singular matrix depends on rounding, so both reasons name the supports.
    for (double modulus : new double[] {1, 1000, 210_000}) {
      assertFails(() -> pulled(modulus, "*BOUNDARY\n1,1,1\n", "1").solve(), "supports");
    }
    String tooFewIncrements = pull("*STEP, NLGEOM, INC=2\n*STATIC\n0.1, 1", "1", PRINT);
    assertFails(
        () -> cube(1000, HELD + tooFewIncrements, "u", field("displacement TOP z max")).solve(),
        "increments");
  }

  private static void assertFails(ThrowingCallable run, String reason) {
    assertThatThrownBy(run).isInstanceOf(RunFailedException.class).hasMessageContaining(reason);
  }

  @Test
  void readsEveryStressMeasureAndReduction() throws Exception {
    // u = (z, 0, 1.5 z - y) / 1000 and E = 1000 give zz = 1.5, xz = 0.5 and yz = -0.5.
    var cards = new StringBuilder("*STEP\n*STATIC\n*BOUNDARY\nNALL,2,2\n");
    for (int node = 1; node <= 8; node++) {
      int z = node > 4 ? 1 : 0;
      int y = (node - 1) % 4 > 1 ? 1 : 0;
      cards.append(node + ",1,1," + z + "e-3\n" + node + ",3,3," + (1.5 * z - y) + "e-3\n");
    }
    cards.append(
        PRINT + "*NODE PRINT, NSET=BASE, TOTALS=ONLY\nRF\n*EL PRINT, ELSET=CUBE\nS\n*END STEP\n");
    double radius = Math.sqrt(0.75 * 0.75 + 0.5);
    Map<String, Double> expected = new LinkedHashMap<>();
    expected.put("stress CUBE zz mean", 1.5);
    expected.put("stress CUBE xz min", 0.5);
    expected.put("stress CUBE yz absmax", 0.5);
    expected.put("stress CUBE mises max", Math.sqrt(1.5 * 1.5 + 3 * 0.5));
    expected.put("stress CUBE principal1 max", 0.75 + radius);
    expected.put("stress CUBE principal2 max", 0.0);
    expected.put("stress CUBE principal3 min", 0.75 - radius);
    expected.put("displacement TOP z min", 0.5e-3);
    expected.put("displacement TOP z sum", 4e-3);
    expected.put("displacement TOP magnitude max", Math.hypot(1, 1.5) * 1e-3);
    expected.put("reaction BASE z sum", -1.5);
    Object[] responses =
        expected.keySet().stream().flatMap(w -> Stream.of(w.replace(' ', '_'), field(w))).toArray();
    Map<String, Double> found = cube(1000, cards.toString(), responses).solve();
    expected.forEach(
        (words, value) ->
            assertThat(found.get(words.replace(' ', '_')))
                .as(words)
                .isCloseTo(value, within(1e-6)));
  }

  @Test
  void tellsStepsApartAndNeverTakesAModeShapeForADisplacement() throws Exception {
    String steps =
        pull("*STEP\n*STATIC", "0.25", PRINT)
            + pull("*STEP\n*STATIC", "0.5", "")
            + "*STEP\n*FREQUENCY\n1\n*END STEP\n"
            + pull("*STEP\n*STATIC", "0.75", "")
            + pull("*STEP\n*BUCKLE\n1", "-7", "")
            + pull("*STEP, NLGEOM\n*STATIC\n0.25, 1", "1", "")
            + pull("*STEP, NLGEOM\n*STATIC\n0.25, 1", "1.25", "")
            + "*STEP\n*FREQUENCY\n1\n*END STEP\n";
    Map<String, Double> found =
        cube(
                1e6,
                HELD + steps,
                "a",
                field("displacement TOP z max 1"),
                "b",
                field("displacement TOP z max 2"),
                "c",
                field("displacement TOP z max 4"),
                "d",
                field("displacement TOP z max 6"),
                "e",
                field("displacement TOP z max"),
                "f",
                Map.of("result", "frequency", "mode", 1, "step", 3),
                "g",
                Map.of("result", "buckling", "mode", 1))
            .solve();
    for (int i = 0; i < 5; i++) {
      assertThat(found.get("abcde".substring(i, i + 1)))
          .isCloseTo((i + 1) * 1e-6, withinPercentage(0.01));
    }
    // The element sways as u = a z, w = b z (x - 1/2), which makes both problems 2 by 2.
    double eigenvalue = 1e6 * (10.5 - Math.sqrt(10.5 * 10.5 - 27)) / 2;
    assertThat(found.get("f"))
        .isCloseTo(Math.sqrt(eigenvalue) / (2 * Math.PI), withinPercentage(0.01));
    double criticalStress = 1e6 * (3.5 - Math.sqrt(3.5 * 3.5 - 3)) / 2;
    assertThat(found.get("g")).isCloseTo(criticalStress / 28, withinPercentage(0.1));
  }

  @Test
  void neverTakesAHigherBucklingModeForTheFirst() throws Exception {
    // The first factor is 0.3 at this load, by the closed form above, and ccx passes it over.
    String overloaded = pull("*STEP\n*BUCKLE\n1", "{{-E * (3.5 - sqrt(9.25)) / 2 / 4 / 0.3}}", "");
    Map<String, Object> first = Map.of("result", "buckling", "mode", 1);
    assertThat(cube(1e6, HELD + overloaded, "g", first).solve().get("g"))
        .isCloseTo(0.3, withinPercentage(0.01));
    // A displacement left by an earlier step cannot be scaled with the load.
    String pressed = "*STEP\n*STATIC\n*BOUNDARY\n1,3,3,1e-9\n*END STEP\n";
    assertFails(
        () -> cube(1e6, HELD + pressed + overloaded, "g", first).solve(), "may be a higher mode's");
  }

  @Test
  void theCantileverExampleMatchesBeamTheory() throws Exception {
    Umaxpro.in(folder)
        .run(
            "run",
            Umaxpro.example("calculix-cantilever/study.yaml"),
            "-n",
            8,
            "--workers",
            2,
            "--out",
            "out")
        .expectSuccess();
    Path out = folder.resolve("out");
    for (int run = 0; run < 8; run++) {
      double modulus = 1000 * StudyFiles.column(out, "E")[run];
      double load = StudyFiles.column(out, "P")[run];
      double depth = StudyFiles.column(out, "h")[run];
      assertThat(StudyFiles.column(out, "tip")[run])
          .isCloseTo(4 * load * 1e9 / (modulus * 50 * Math.pow(depth, 3)), withinPercentage(1));
      assertThat(StudyFiles.column(out, "reaction")[run]).isCloseTo(load, withinPercentage(0.01));
      assertThat(StudyFiles.column(out, "f1")[run])
          .isCloseTo(
              1.8751 * 1.8751 / (2 * Math.PI) * depth / 1e6 * Math.sqrt(modulus / 12 / 7.85e-9),
              withinPercentage(1));
    }
  }
}
