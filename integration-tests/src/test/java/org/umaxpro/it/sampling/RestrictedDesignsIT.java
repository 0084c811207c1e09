package org.umaxpro.it.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umaxpro.it.Command;
import org.umaxpro.it.Umaxpro;

/** Designs from candidates or inside a region, from the command to a study's results. */
class RestrictedDesignsIT {
  private static final String STUDY =
      """
      variables:
        a: {distribution: uniform, min: 0, max: 1}
        b: {distribution: uniform, min: 0, max: 1}
      sampling: {design: triangle.csv}
      model: {type: formula, responses: {sum: a + b}}
      """;

  @TempDir Path folder;

  @Test
  void aStudyDoesNotCountADesignThatWasDrawnInsideARegion() throws IOException {
    Command umaxpro = Umaxpro.in(folder);
    umaxpro
        .run(
            "sample",
            "-n",
            20,
            "-d",
            2,
            "--where",
            "x1 + x2 < 1",
            "--seed",
            1,
            "--effort",
            "quick",
            "-o",
            "triangle.csv")
        .expectSuccess();
    Files.writeString(folder.resolve("study.yaml"), STUDY);
    umaxpro.run("run", "study.yaml", "--out", "out").expectSuccess();

    List<String> lines = Files.readAllLines(folder.resolve("triangle.csv"));
    assertThat(lines).hasSize(21).first().isEqualTo("x1,x2,role");
    assertThat(lines.stream().skip(1).map(line -> line.split(",", -1)))
        .allMatch(cells -> Double.parseDouble(cells[0]) + Double.parseDouble(cells[1]) < 1);
    // Counting these runs would give about 2/3.
    Matcher mean =
        Pattern.compile("\"answer\":\\s*\\{\\s*\"mean\":\\s*\\{\\s*\"value\":\\s*([\\d.]+)")
            .matcher(Files.readString(folder.resolve("out/summary.json")));
    assertThat(mean.find()).isTrue();
    assertThat(Double.parseDouble(mean.group(1))).isBetween(0.99, 1.01);
  }

  @Test
  void chosenRowsComeOutAsTheyWereGivenAfterTheExistingOnes() throws IOException {
    Files.writeString(
        folder.resolve("sections.csv"),
        "id;width;depth;steel\n001;200;0,3;S235\n002;300;0,5;S355\n003;400;0,9;S235\n004;210;0,35;S355\n005;900;0,4;S355\n006;450;0,7;S460\n");
    Files.writeString(folder.resolve("tested.csv"), "depth,width\n0.3,200\n");

    Command.Result result =
        Umaxpro.in(folder)
            .run(
                "sample",
                "-n",
                3,
                "--candidates",
                "sections.csv",
                "--extend",
                "tested.csv",
                "--where",
                "width < 500 and steel != 'S460'",
                "--sampler",
                "maxpro")
            .expectSuccess();

    assertThat(result.out().lines())
        .containsExactly(
            "id,width,depth,steel,role",
            ",200,0.3,,chosen",
            "'003,400,0.9,S235,chosen",
            "'002,300,0.5,S355,chosen");
  }
}
