package org.umaxpro.model.solver.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Provider;
import org.umaxpro.api.Setting;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.InputPoint;
import org.umaxpro.api.model.Invocation;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.api.model.ModelType;
import org.umaxpro.api.model.Run;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.run.ExternalRuns;
import org.umaxpro.internal.service.Services;
import org.umaxpro.internal.tree.Tree;

/** A study's folder and one run's folder, with the services found as a plain host finds them. */
final class Bench {
  private static final List<MarginalFamily> FAMILIES = Services.all(MarginalFamily.class);
  private static final List<ModelType> TYPES = Services.all(ModelType.class);
  private static final List<Variable> VARIABLES =
      List.of(
          variable("E", "normal", "mean", 2.1e11, "std", 1e9),
          variable("σ", "normal", "mean", -2.5, "std", 1),
          variable("n", "integer", "min", 9_999_999, "max", 10_000_001),
          variable("grade", "categorical", "values", List.of("S235", "Stahl ä")));

  final List<String> warnings = new ArrayList<>();
  final Path study;
  final Path run;

  Bench(Path root) throws IOException {
    study = Files.createDirectories(root.resolve("study"));
    run = Files.createDirectories(root.resolve("run"));
  }

  private static Variable variable(String name, String family, Object... parameters) {
    return Variable.of(
        name, Provider.select("family", family, FAMILIES).create(Tree.of(parameters)));
  }

  Path write(String name, String text) throws IOException {
    Files.createDirectories(study.resolve(name).getParent());
    return Files.writeString(study.resolve(name), text);
  }

  ExternalModel define(String type, Object... keys) {
    ModelContext context =
        ModelContext.of(VARIABLES)
            .withConstants(Map.of("L", 100.0))
            .withFolder(study)
            .withMonitor(
                new Monitor() {
                  @Override
                  public void warning(String message) {
                    warnings.add(message);
                  }
                });
    return (ExternalModel)
        Provider.select("type", type, TYPES).define(Setting.of(Tree.of(keys)), context);
  }

  /** A command model with one response, and whatever other keys a test gives. */
  ExternalModel command(Object... keys) {
    Map<String, Object> section =
        Tree.of(
            "command", List.of("solver"), "responses", Map.of("u", Map.of("regex", "u = (\\S+)")));
    section.putAll(Tree.of(keys));
    return define(
        "command",
        section.entrySet().stream().flatMap(e -> Stream.of(e.getKey(), e.getValue())).toArray());
  }

  /** Prepares run 7, at E = 2.1000000000000003e11, σ = -1.25, n = 10^7 and the second grade. */
  Invocation prepare(ExternalModel model) throws IOException, RunFailedException {
    return ExternalRuns.prepare(
        model, Run.of(7, 1, InputPoint.of(VARIABLES, 2.1000000000000003e11, -1.25, 1e7, 1)), run);
  }
}
