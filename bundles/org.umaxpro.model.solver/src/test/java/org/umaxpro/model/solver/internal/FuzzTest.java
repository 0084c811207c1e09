package org.umaxpro.model.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.file.DurableFiles;

/** Whatever a template, a deck or a solver's output holds, the outcome is a result or our error. */
@net.jqwik.api.Tag("slow")
class FuzzTest {
  private Path root;
  private Bench bench;

  @BeforeProperty
  void setUp() throws IOException {
    root = Files.createTempDirectory("fuzz");
    bench = new Bench(root);
  }

  @AfterProperty
  void tearDown() throws IOException {
    DurableFiles.deleteTree(root);
  }

  @Provide
  Arbitrary<String> templates() {
    return Scraps.of(
        "{{", "}}", "{{E", "{{σ:%", "{{grade", "{", "}", "\"", ":", "%", "12", ".", "e", "g}}", "d",
        "s", "-", "0", "\n", "\r");
  }

  @Provide
  Arbitrary<String> cards() {
    return Scraps.of(
        "\n",
        "\n*",
        "*STEP\n",
        "*END STEP\n",
        "*NODE\n",
        "*INCLUDE",
        ",INPUT=",
        "..",
        "/",
        "\"",
        ",",
        "=",
        "*NODE PRINT,NSET=TIP\n",
        "U",
        "RF",
        "*BUCKLE\n",
        "{{E}}",
        "{{",
        "-",
        "1e999",
        "9999999999999");
  }

  @Provide
  Arbitrary<String> outputs() {
    return Scraps.of(
        "u = ",
        "u",
        "1",
        "1.5",
        "-",
        "D+",
        "e",
        "999",
        ",",
        ";",
        " ",
        "\n",
        "\"",
        "{\"u\":",
        "[",
        "]",
        "}",
        "NaN",
        "\0",
        " displacements (vx,vy,vz) for set TIP and time ",
        " 0.1000000E+01\n",
        " 1.000000E+00",
        "\n 1 1.0E+00 1.0E+00 1.0E+00\n",
        "\nE I G E N V A L U E   O U T P U T\n",
        "\nE I G E N V A L U E  N U M B E R 1\n",
        " 1 1 1 1 ");
  }

  @Property(seed = "1", tries = 400)
  void templates(@ForAll("templates") String text) throws IOException {
    bench.write("in.txt", text);
    try {
      bench.prepare(bench.command("templates", "in.txt"));
      if (!text.contains("{{")) {
        assertThat(bench.run.resolve("in.txt"))
            .hasSameBinaryContentAs(bench.study.resolve("in.txt"));
      }
    } catch (InvalidInputException | RunFailedException e) {
      assertThat(e.getMessage()).isNotBlank();
    }
  }

  @Property(seed = "2", tries = 400)
  void decks(@ForAll("cards") String cards) throws IOException {
    try {
      assertThat(bench.prepare(calculix(cards + "\n" + DecksTest.DECK + cards)).arguments())
          .contains("beam");
    } catch (InvalidInputException | RunFailedException e) {
      assertThat(e.getMessage()).isNotBlank();
    }
  }

  @Property(seed = "3", tries = 400)
  void outputs(@ForAll("outputs") String output) throws IOException {
    for (String file : List.of("out", "results.out", "beam.dat", "beam.sta")) {
      Files.writeString(bench.run.resolve(file), output);
    }
    Files.writeString(bench.run.resolve("stdout.txt"), "Job finished");
    List<ExternalModel> models = new ArrayList<>();
    Map.of("regex", "u = (\\S*)", "pointer", "/u", "column", "u")
        .forEach(
            (way, how) ->
                models.add(
                    bench.command(
                        "responses",
                        Map.of("u", Map.of("file", "out", way, how, "reduce", "max")))));
    models.add(bench.define("dakota-driver", "command", "driver", "responses", "u"));
    models.add(calculix(DecksTest.DECK));
    for (ExternalModel model : models) {
      try {
        assertThat(model.collect(bench.run, 0).values()).hasSize(1).allMatch(Double::isFinite);
      } catch (RunFailedException e) {
        assertThat(e.reason()).isNotBlank().hasSizeLessThan(2000);
      }
    }
  }

  private ExternalModel calculix(String deck) throws IOException {
    bench.write("beam.inp", deck);
    return bench.define("calculix", "deck", "beam.inp", "responses", Map.of("u", DecksTest.TIP));
  }
}
