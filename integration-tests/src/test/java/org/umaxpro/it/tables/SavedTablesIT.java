package org.umaxpro.it.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.study.Studies;
import org.umaxpro.api.study.Study;
import org.umaxpro.api.table.Tables;
import org.umaxpro.internal.service.Services;
import org.umaxpro.it.Command;
import org.umaxpro.it.Umaxpro;

/** Every kind of table gives the same result however it was saved. */
class SavedTablesIT {
  private static final String VARIABLES =
      """
      variables:
        σ_y: {distribution: uniform, min: 0, max: 10}
        load: {distribution: uniform, min: -1, max: 1}
      """;
  private static final String DESIGN =
      "load,σ_y\n0.125,0.375\n0.375,0.875\n0.625,0.125\n0.875,0.625\n";
  private static final String RESULTS =
      "g,load,σ_y\n3.0,-0.75,3.75\n8.5,-0.25,8.75\n1.5,0.25,1.25\n7.0,0.75,6.25\n";
  private static final String MATRIX = "load,σ_y\n1,-0.35\n-0.35,1\n";

  private final Studies studies = Services.required(Studies.class);

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Saved.class)
  void designsAndResults(Saved saved) throws IOException {
    saved.write(folder.resolve("design.csv"), DESIGN);
    Study study = studies.read(study("sampling: {design: design.csv}"));
    assertThat(study.designs(Monitor.NONE).get(0).column(0))
        .containsExactly(0.375, 0.875, 0.125, 0.625);
    Path results = saved.write(folder.resolve("results.csv"), RESULTS);
    Runs runs = study.analyze(results, folder.resolve("out"), Monitor.NONE).runs();
    assertThat(runs.responseNames()).containsExactly("g");
    assertThat(IntStream.range(0, runs.size()).mapToDouble(run -> runs.response(run, 0)))
        .containsExactly(3.0, 8.5, 1.5, 7.0);
  }

  @ParameterizedTest
  @EnumSource(Saved.class)
  void correlationMatrices(Saved saved) throws IOException {
    saved.write(folder.resolve("matrix.csv"), MATRIX);
    Study study = studies.read(study("correlations: [{gaussian: matrix.csv}]\nsampling: {n: 4}"));
    assertThat(study.inputs().gaussianCorrelation()[0][1]).isEqualTo(-0.35);
  }

  @Test
  void theCommandsReadThemToo() throws Exception {
    Command umaxpro = Umaxpro.in(folder);
    Study study =
        studies.read(
            study("sampling: {sampler: lhs, n: 16, seed: 1}\nanalysis: {surrogate: true}"));
    var results = new StringBuilder("load,σ_y,g\n");
    for (double[] unit : study.designs(Monitor.NONE).get(0).toArray()) {
      double[] x = study.inputs().toPhysical(unit);
      results.append(x[1] + "," + x[0] + "," + (x[0] + x[1]) + "\n");
    }
    Saved.ALL_AT_ONCE.write(folder.resolve("results.csv"), results.toString());
    umaxpro.run("analyze", "study.yaml", "results.csv", "--out", "out").expectSuccess();
    Saved.GREEK_EXCEL.write(folder.resolve("points.csv"), "load,σ_y\n-0.25,4.5\n");
    String predicted = umaxpro.run("predict", "out", "points.csv").expectSuccess().out();
    assertThat(predicted).startsWith("σ_y,load,g_mean,g_std\n4.5,-0.25,");
    assertThat(
            Services.required(Tables.class)
                .parse(predicted.getBytes(UTF_8), folder, Monitor.NONE)
                .number(0, 2))
        .isCloseTo(4.25, within(0.1));

    Files.writeString(folder.resolve("points.csv"), "load,σ_y\n-0,25,4,5\n");
    assertThat(umaxpro.run("predict", "out", "points.csv").expectExit(2).err())
        .contains("points.csv, line 2", "decimal commas");
  }

  private Path study(String sections) throws IOException {
    return Files.writeString(folder.resolve("study.yaml"), VARIABLES + sections + "\n");
  }
}
