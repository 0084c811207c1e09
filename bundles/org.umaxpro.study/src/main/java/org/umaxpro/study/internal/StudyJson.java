package org.umaxpro.study.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.Measurements;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.study.StudyDescription;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.study.internal.definition.Definition;
import org.umaxpro.study.internal.definition.Execution;
import org.umaxpro.study.internal.definition.Sampling;
import org.umaxpro.study.internal.folder.Manifest;

/** The resolved study, as {@code check --json} prints it. */
final class StudyJson {
  private StudyJson() {}

  static Map<String, Object> of(
      Definition study,
      StudyDescription description,
      Optional<Sampling> sampling,
      Execution execution) {
    Analysis analysis = study.analysisWithoutConditions();
    Map<String, Object> variables = new LinkedHashMap<>();
    study.inputs().variables().forEach(variable -> variables.put(variable.name(), of(variable)));
    Map<String, Object> derived = new LinkedHashMap<>();
    description.derived().forEach(quantity -> derived.put(quantity.name(), quantity.definition()));
    Map<String, Object> tree =
        Tree.of(
            "format", Manifest.FORMAT,
            "name", study.name(),
            "variables", variables,
            "constants", study.constants(),
            "gaussian_correlation",
                Arrays.stream(study.inputs().gaussianCorrelation())
                    .map(row -> Arrays.stream(row).boxed().toList())
                    .toList(),
            "sampling", sampling.map(Sampling::choices).orElse(Manifest.NO_DESIGN),
            "responses", study.model().map(ModelDefinition::responses).orElse(List.of()),
            "curves", study.model().map(ModelDefinition::curves).orElse(List.of()),
            "derived", derived,
            "analysis",
                Tree.of(
                    "percentiles",
                    analysis.percentiles(),
                    "failure",
                    study.conditions(),
                    "surrogate",
                    analysis.usesSurrogate()),
            "executor", execution.executorId());
    study.reliability().ifPresent(options -> tree.put("reliability", of(options)));
    return tree;
  }

  private static Map<String, Object> of(ReliabilityOptions options) {
    Map<String, Object> tree =
        Tree.of(
            "method",
            options.method(),
            "seed",
            options.seed(),
            "percentiles",
            options.percentiles());
    options.maxRuns().ifPresent(count -> tree.put("max_runs", count));
    options.tolerance().ifPresent(fraction -> tree.put("tolerance", fraction));
    options.batch().ifPresent(count -> tree.put("batch", count));
    options.targetBeta().ifPresent(beta -> tree.put("target_beta", beta));
    return tree;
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
    if (!variable.description().isEmpty()) {
      tree.put("description", variable.description());
    }
    if (marginal.factor().isNominal() && !marginal.designFactor().isDiscrete()) {
      tree.put(
          "weights",
          IntStream.range(0, marginal.labels().size()).mapToObj(marginal::density).toList());
    }
    variable
        .characteristic()
        .ifPresent(
            x ->
                tree.put(
                    "characteristic", Tree.of("value", x, "percentile", 100 * marginal.cdf(x))));
    marginal.measurements().ifPresent(data -> tree.put("measurements", of(data)));
    return tree;
  }

  private static Map<String, Object> of(Measurements data) {
    return Tree.of(
        "size", data.size(),
        "min", data.min(),
        "max", data.max(),
        "summary", data.summary(),
        "caveats", data.caveats());
  }
}
