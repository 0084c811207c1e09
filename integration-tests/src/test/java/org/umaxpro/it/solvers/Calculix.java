package org.umaxpro.it.solvers;

import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.assertj.core.api.ThrowingConsumer;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Provider;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.InputPoint;
import org.umaxpro.api.model.Invocation;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.api.model.ModelType;
import org.umaxpro.api.model.Run;
import org.umaxpro.internal.run.ExternalRuns;
import org.umaxpro.internal.service.Services;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.it.Command;
import org.umaxpro.it.Programs;

/** Solves one deck with real CalculiX, through the model type and without a study around it. */
final class Calculix {
  /** Skips a test before it starts: an assertion that expects an exception would catch the skip. */
  static final class Installed implements BeforeEachCallback {
    @Override
    public void beforeEach(ExtensionContext context) {
      Programs.require("ccx");
    }
  }

  private final ExternalModel model;
  private final Path folder;
  final List<String> warnings = new ArrayList<>();

  /** Placeholders in the deck refer to {@code constants}. */
  Calculix(Path deck, Map<String, Double> constants, Map<String, Object> responses, Path scratch) {
    ModelType type = Provider.select("model type", "calculix", Services.all(ModelType.class));
    this.model =
        (ExternalModel)
            type.define(
                Setting.of(Tree.of("deck", deck.getFileName().toString(), "responses", responses)),
                ModelContext.of(List.of())
                    .withConstants(constants)
                    .withFolder(deck.getParent())
                    .withMonitor(
                        new Monitor() {
                          @Override
                          public void warning(String message) {
                            warnings.add(message);
                          }
                        }));
    this.folder = scratch.resolve("run");
  }

  /**
   * Writes a response from its result, set, component and reduction, and perhaps its step. A dash
   * leaves one out, and other keys follow as key=value.
   */
  static Map<String, Object> field(String words) {
    List<String> keys = List.of("result", "set", "component", "reduce", "step");
    String[] values = words.split(" ", -1);
    Map<String, Object> response = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      String[] pair = values[i].split("=", 2);
      if (pair.length == 2) {
        response.put(pair[0], pair[1]);
      } else if (!values[i].equals("-")) {
        response.put(keys.get(i), values[i]);
      }
    }
    return response;
  }

  /** Solves a deck, and checks responses, given as in {@link #field}, each before its value. */
  static Calculix expect(Path folder, String deck, double percent, Object... expected)
      throws Exception {
    Map<String, Object> responses = new LinkedHashMap<>();
    for (int i = 0; i < expected.length; i += 2) {
      responses.put("r" + i, field((String) expected[i]));
    }
    Calculix calculix = of(folder, deck, responses);
    Map<String, Double> found = calculix.solve();
    var softly = new SoftAssertions();
    for (int i = 0; i < expected.length; i += 2) {
      double value = ((Number) expected[i + 1]).doubleValue();
      softly
          .assertThat(found.get("r" + i))
          .as((String) expected[i])
          .isCloseTo(value, within(value == 0 ? 1e-9 : Math.abs(value) * percent / 100));
    }
    softly.assertAll();
    return calculix;
  }

  /** Takes the text of a deck, in which E is 1000. */
  static Calculix of(Path folder, String deck, Map<String, Object> responses) throws IOException {
    return new Calculix(
        Files.writeString(folder.resolve("m.inp"), deck), Map.of("E", 1000.0), responses, folder);
  }

  ExternalModel model() {
    return model;
  }

  Path folder() {
    return folder;
  }

  Map<String, Double> solve() throws Exception {
    return solve(folder -> {});
  }

  /** Something may go wrong in the run's folder just before ccx starts. */
  Map<String, Double> solve(ThrowingConsumer<Path> mishap) throws Exception {
    Invocation call = ExternalRuns.prepare(model, Run.of(1, 1, InputPoint.of(List.of())), folder);
    mishap.accept(folder);
    Command.Result result = Command.of(folder, call.arguments().toArray(String[]::new)).run();
    Files.writeString(folder.resolve(ExternalModel.STDOUT), result.out());
    Files.writeString(folder.resolve(ExternalModel.STDERR), result.err());
    return model.collect(folder, result.exit());
  }
}
