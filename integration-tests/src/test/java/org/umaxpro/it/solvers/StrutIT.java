package org.umaxpro.it.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umaxpro.api.Setting;
import org.umaxpro.internal.json.Json;
import org.umaxpro.it.Programs;
import org.umaxpro.it.Umaxpro;

/** The example in which the adaptive method drives real CalculiX, against beam theory. */
class StrutIT {
  /**
   * From the two formulas below, exact in fy and E and by Gauss-Hermite quadrature in the others.
   * Yielding gives 2.906e-5 and buckling 2.910e-5.
   */
  private static final double PROBABILITY = 5.816e-5;

  @TempDir Path folder;

  @Test
  void findsBothModesAndTheIndexOfBeamTheory() throws Exception {
    Programs.require("ccx");
    Umaxpro.in(folder)
        .run(
            "run",
            Umaxpro.example("calculix-reliability/study.yaml"),
            "--workers",
            2,
            "--out",
            "out")
        .expectSuccess();
    Path out = folder.resolve("out");

    assertRunsFollowBeamTheory(out);
    Setting collapse =
        Setting.of(Json.parse(Files.readString(out.resolve("summary.json"))))
            .get("failure")
            .get("collapse");
    Setting answer = collapse.get("answer");
    assertThat(answer.get("verified").asBoolean()).isTrue();
    assertThat(answer.get("value").asNumber()).isCloseTo(PROBABILITY, withinPercentage(10));
    assertThat(answer.get("beta").asNumber()).isCloseTo(3.854, within(0.03));
    Setting reliability = collapse.get("reliability");
    assertThat(reliability.get("converged").asBoolean()).isTrue();
    assertThat(reliability.get("runs").asNumber()).isLessThanOrEqualTo(50);
    assertThat(reliability.get("design_points").asList())
        .hasSize(2)
        .allSatisfy(point -> assertThat(point.get("share").asNumber()).isBetween(0.4, 0.6));
  }

  private static void assertRunsFollowBeamTheory(Path out) throws IOException {
    double[] modulus = StudyFiles.column(out, "E");
    double[] width = StudyFiles.column(out, "b");
    double[] axial = StudyFiles.column(out, "N");
    double[] transverse = StudyFiles.column(out, "Q");
    double[] stress = StudyFiles.column(out, "stress");
    double[] critical = StudyFiles.column(out, "critical");
    for (int run = 0; run < width.length; run++) {
      double area = width[run] * 80;
      double bending = 2 * Math.abs(transverse[run]) * 2400 / (area * 80);
      assertThat(stress[run])
          .isCloseTo(1000 * (axial[run] / area + bending), withinPercentage(0.5));
      assertThat(critical[run])
          .isCloseTo(
              Math.pow(Math.PI * width[run] / 2400, 2) * modulus[run] * area / 12,
              withinPercentage(0.5));
    }
  }
}
