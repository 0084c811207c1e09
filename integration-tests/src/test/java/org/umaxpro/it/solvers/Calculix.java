package org.umaxpro.it.solvers;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowingConsumer;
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
  private final ExternalModel model;
  private final Path folder;

  /** Placeholders in the deck refer to {@code constants}. */
  Calculix(Path deck, Map<String, Double> constants, Map<String, Object> responses, Path scratch) {
    Programs.require("ccx");
    ModelType type = Provider.select("model type", "calculix", Services.all(ModelType.class));
    this.model =
        (ExternalModel)
            type.define(
                Setting.of(Tree.of("deck", deck.getFileName().toString(), "responses", responses)),
                ModelContext.of(List.of()).withConstants(constants).withFolder(deck.getParent()));
    this.folder = scratch.resolve("run");
  }

  /** Writes a response from its result, set, component and reduction, and perhaps its step. */
  static Map<String, Object> field(String words) {
    List<String> keys = List.of("result", "set", "component", "reduce", "step");
    String[] values = words.split(" ", -1);
    Map<String, Object> response = new LinkedHashMap<>();
    IntStream.range(0, values.length).forEach(i -> response.put(keys.get(i), values[i]));
    return response;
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
