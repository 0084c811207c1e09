package org.umaxpro.study.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.study.internal.file.AnalysisSection;
import org.umaxpro.study.internal.file.Execution;
import org.umaxpro.study.internal.file.Sampling;
import org.umaxpro.study.internal.file.StudyFile;
import org.umaxpro.study.internal.folder.Manifest;

/** The resolved study, as {@code check --json} prints it. */
final class Description {
  private Description() {}

  static Map<String, Object> of(
      StudyFile file,
      Sampling sampling,
      Optional<ModelDefinition> model,
      AnalysisSection section,
      Execution execution) {
    Analysis analysis = section.withoutFailures();
    Map<String, Object> variables = new LinkedHashMap<>();
    file.variables().forEach(variable -> variables.put(variable.name(), of(variable)));
    Map<String, Object> failures = new LinkedHashMap<>();
    section.conditions().forEach((name, text) -> failures.put(name, text.asText()));
    return Tree.of(
        "format", Manifest.FORMAT,
        "name", file.name(),
        "variables", variables,
        "constants", file.constants(),
        "gaussian_correlation",
            Arrays.stream(file.inputs().gaussianCorrelation())
                .map(row -> Arrays.stream(row).boxed().toList())
                .toList(),
        "sampling", sampling.choices(),
        "responses", model.map(ModelDefinition::responses).orElse(List.of()),
        "analysis",
            Tree.of(
                "percentiles",
                analysis.percentiles(),
                "failure",
                failures,
                "surrogate",
                analysis.usesSurrogate()),
        "executor", execution.executorId());
  }

  private static Map<String, Object> of(Variable variable) {
    Marginal marginal = variable.marginal();
    Map<String, Object> tree = Tree.of("distribution", marginal.family());
    if (marginal.labels().isEmpty()) {
      tree.putAll(
          Tree.of(
              "mean", marginal.mean(), "std", marginal.std(), "parameters", marginal.parameters()));
    } else {
      tree.put("values", marginal.labels());
    }
    if (!variable.unit().isEmpty()) {
      tree.put("unit", variable.unit());
    }
    return tree;
  }
}
