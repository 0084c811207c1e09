package org.umaxpro.it.solvers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.umaxpro.it.solvers.Calculix.field;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.it.Command;
import org.umaxpro.it.Programs;
import org.umaxpro.it.Umaxpro;

class ConcreteBeamIT {
  private static final Path EXAMPLE = Umaxpro.example("concrete-beam");
  private static final List<String> PHASES = List.of("AGGREGATE", "MATRIX", "ITZ");

  @TempDir Path folder;

  private Map<String, Double> solve(
      Path deck, double aggregate, double matrix, double itz, Map<String, Object> more)
      throws Exception {
    Programs.require("ccx");
    Map<String, Object> responses = Tree.of("deflection", field("displacement LOADED y absmax"));
    PHASES.forEach(phase -> responses.put(phase, field("stress " + phase + " principal1 max")));
    responses.putAll(more);
    return new Calculix(
            deck,
            Map.of("E_aggregate", aggregate, "E_matrix", matrix, "E_itz", itz),
            responses,
            folder)
        .solve();
  }

  @Test
  void theCommittedMeshIsWhatTheGeneratorWrites() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String mesh =
        Command.of(EXAMPLE, java, "-Duser.language=de", "ConcreteMesh.java")
            .run()
            .expectSuccess()
            .out();
    assertThat(EXAMPLE.resolve("mesh.inp")).hasBinaryContent(mesh.getBytes(UTF_8));
  }

  @Test
  void doublingAllModuliKeepsTheStressesAndHalvesTheDeflection() throws Exception {
    Programs.require("ccx");
    Umaxpro.in(folder)
        .run("run", EXAMPLE.resolve("study.yaml"), "-n", 2, "--workers", 2, "--out", "out")
        .expectSuccess();
    Map<String, Double> first = new HashMap<>();
    for (String name :
        List.of("E_aggregate", "E_matrix", "E_itz", "aggregate", "matrix", "itz", "deflection")) {
      first.put(name, StudyFiles.column(folder.resolve("out"), name)[0]);
    }
    Map<String, Double> stiffer =
        solve(
            EXAMPLE.resolve("beam.inp"),
            2 * first.get("E_aggregate"),
            2 * first.get("E_matrix"),
            2 * first.get("E_itz"),
            Map.of());
    for (String phase : PHASES) {
      assertThat(stiffer.get(phase))
          .isPositive()
          .isCloseTo(first.get(phase.toLowerCase(Locale.ROOT)), withinPercentage(1e-3));
    }
    assertThat(stiffer.get("deflection"))
        .isCloseTo(first.get("deflection") / 2, withinPercentage(1e-3));
  }

  @Test
  void withEqualModuliItMatchesBeamTheoryAwayFromTheNotch() throws Exception {
    // Bands across the depth, halfway between the notch and the supports.
    Map<String, Map<Integer, Double>> bands = new TreeMap<>();
    centroids()
        .forEach(
            (element, at) -> {
              if (Math.abs(Math.abs(at[0]) - 60) < 10) {
                double theory =
                    0.5 * (120 - Math.abs(at[0])) * (40 - at[1]) / (80 * Math.pow(80, 3) / 12);
                bands
                    .computeIfAbsent("BAND" + (int) (at[1] / 10), name -> new TreeMap<>())
                    .put(element, theory);
              }
            });
    var sets = new StringBuilder();
    var prints = new StringBuilder();
    Map<String, Object> responses = new LinkedHashMap<>();
    bands.forEach(
        (name, elements) -> {
          sets.append("*ELSET, ELSET=" + name + "\n");
          elements.keySet().forEach(element -> sets.append(element + "\n"));
          prints.append("*EL PRINT, ELSET=" + name + "\nS\n");
          responses.put(name, field("stress " + name + " xx mean"));
        });
    Files.copy(EXAMPLE.resolve("mesh.inp"), folder.resolve("mesh.inp"));
    String deck =
        Files.readString(EXAMPLE.resolve("beam.inp"))
            .replace("*STEP\n", sets + "*STEP\n")
            .replace("*END STEP", prints + "*END STEP");
    Map<String, Double> found =
        solve(Files.writeString(folder.resolve("beam.inp"), deck), 30, 30, 30, responses);

    double atTheEdge = 0.5 * 60 / (80.0 * 80 * 80 / 6);
    assertThat(bands).hasSize(8);
    // In so deep a beam, the point forces bend the profile by some per cent, but not its slope.
    double[] moments = new double[2];
    bands.forEach(
        (name, elements) -> {
          double theory =
              elements.values().stream().mapToDouble(Double::doubleValue).average().orElseThrow();
          assertThat(found.get(name)).as(name).isCloseTo(theory, within(0.05 * atTheEdge));
          moments[0] += theory * found.get(name);
          moments[1] += theory * theory;
        });
    assertThat(moments[0] / moments[1]).as("slope against theory").isCloseTo(1, within(0.01));
    // The notch and the indentation at the load and the supports can only add to Timoshenko's beam.
    double timoshenko =
        Math.pow(240, 3) / (4 * 30_000 * Math.pow(80, 4)) + 1.2 * 240 / (4 * 12_500.0 * 80 * 80);
    assertThat(found.get("deflection") / timoshenko).isBetween(1.0, 1.35);
  }

  private static Map<Integer, double[]> centroids() throws IOException {
    Map<String, String[]> nodes = new HashMap<>();
    Map<Integer, double[]> centroids = new TreeMap<>();
    String card = "";
    for (String line : Files.readAllLines(EXAMPLE.resolve("mesh.inp"))) {
      String[] fields = line.split(",", -1);
      if (line.startsWith("*")) {
        card = fields[0];
      } else if (card.equals("*NODE")) {
        nodes.put(fields[0], fields);
      } else if (card.equals("*ELEMENT")) {
        double[] centroid = new double[2];
        Arrays.setAll(
            centroid,
            axis ->
                Stream.of(fields)
                        .skip(1)
                        .mapToDouble(n -> Double.parseDouble(nodes.get(n)[axis + 1]))
                        .sum()
                    / 3);
        centroids.put(Integer.valueOf(fields[0]), centroid);
      }
    }
    return centroids;
  }
}
