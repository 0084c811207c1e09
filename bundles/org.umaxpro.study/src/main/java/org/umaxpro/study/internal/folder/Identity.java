package org.umaxpro.study.internal.folder;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.input.Correlation;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.study.FunctionModel;
import org.umaxpro.internal.file.Digests;
import org.umaxpro.internal.json.Json;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.study.internal.definition.Definition;

/** What a run's result depends on. Runs are reused only while it stays the same. */
public final class Identity {
  /** Native parameters come from root finding, whose last digits a later release may change. */
  private static final double TOLERANCE = 1e-11;

  private static final String PARTS = "parts";

  private Identity() {}

  /** Describes a study as JSON-like data. Without a model, it describes the inputs alone. */
  public static Map<String, Object> of(Definition study, Optional<ModelDefinition> model) {
    Map<String, Object> variables = new LinkedHashMap<>();
    for (Variable variable : study.inputs().variables()) {
      Marginal marginal = variable.marginal();
      Map<String, Double> parameters = new LinkedHashMap<>(marginal.parameters());
      parameters.values().removeIf(value -> !Double.isFinite(value));
      variables.put(
          variable.name(),
          Tree.of(
              "column",
              variables.size() + 1,
              "distribution",
              marginal.family(),
              "parameters",
              parameters,
              "levels",
              marginal.labels().isEmpty() ? marginal.factor().levelCount() : marginal.labels()));
    }
    Map<String, Object> correlations = new TreeMap<>();
    for (Correlation pair : study.correlations()) {
      if (pair.value() != 0) {
        String names =
            Stream.of(pair.first(), pair.second()).sorted().collect(Collectors.joining(" and "));
        correlations.put(names, Tree.of(pair.kind().name().toLowerCase(Locale.ROOT), pair.value()));
      }
    }
    Map<String, Object> identity = Tree.of("variables", variables, "correlations", correlations);
    model.ifPresent(
        definition -> {
          Map<String, Double> used = new LinkedHashMap<>(study.constants());
          // A function is given only the variables.
          used.keySet()
              .removeIf(name -> definition instanceof FunctionModel || !definition.uses(name));
          identity.put("constants", used);
          identity.put("files", new TreeMap<>(definition.fileDigests()));
          identity.put("model", digest(definition));
          Map<String, String> parts = new LinkedHashMap<>(definition.runParts());
          parts.replaceAll((name, fingerprint) -> Digests.of(fingerprint));
          identity.put(PARTS, parts);
        });
    return identity;
  }

  private static String digest(ModelDefinition model) {
    return Digests.of(Json.compact(model.responses()) + model.fingerprint());
  }

  /** Returns whether release 1.0 stored this identity of a model, which it knew only as a whole. */
  public static boolean predatesParts(Map<String, Object> stored) {
    return stored.containsKey("model") && !stored.containsKey(PARTS);
  }

  /** Returns whether a model is, as a whole, the one of a stored identity. */
  public static boolean isOf(Map<String, Object> stored, ModelDefinition model) {
    return digest(model).equals(stored.get("model"));
  }

  /** Adds to an identity of release 1.0 what that release did not know of the same study. */
  public static Map<String, Object> completed(
      Map<String, Object> stored, Map<String, Object> today) {
    Map<String, Object> constants = new LinkedHashMap<>(Tree.map(today, "constants"));
    constants.replaceAll(Tree.map(stored, "constants")::getOrDefault);
    Map<String, Object> completed = new LinkedHashMap<>(stored);
    completed.putAll(Tree.of(PARTS, Tree.map(today, PARTS), "constants", constants));
    return completed;
  }

  /** Names the first thing that differs, as in "the distribution of Y". */
  public static Optional<String> difference(
      Map<String, Object> stored, Map<String, Object> current) {
    if (!Tree.map(stored, "variables").keySet().equals(Tree.map(current, "variables").keySet())) {
      return Optional.of("the list of variables");
    }
    return firstDifferent(stored, current, "variables", "the distribution or position of ")
        .or(() -> firstDifferent(stored, current, "correlations", "the correlation between "))
        .or(() -> changeOfModel(stored, current))
        .or(() -> firstDifferent(stored, current, "constants", "the constant "));
  }

  private static Optional<String> changeOfModel(
      Map<String, Object> stored, Map<String, Object> current) {
    Optional<String> change =
        predatesParts(stored)
            ? Optional.of("the model")
                .filter(whole -> !same(stored.get("model"), current.get("model")))
            : firstDifferent(stored, current, PARTS, "");
    return change.map(
        part ->
            stored.containsKey("files")
                ? firstDifferent(stored, current, "files", "the model's file ").orElse(part)
                : "the model, or one of its files,");
  }

  private static Optional<String> firstDifferent(
      Map<String, Object> stored, Map<String, Object> current, String part, String prefix) {
    Map<String, Object> before = Tree.map(stored, part);
    Map<String, Object> now = Tree.map(current, part);
    return Stream.concat(now.keySet().stream(), before.keySet().stream())
        .filter(key -> !same(before.get(key), now.get(key)))
        .findFirst()
        .map(key -> prefix + key);
  }

  private static boolean same(@Nullable Object a, @Nullable Object b) {
    if (a instanceof Number x && b instanceof Number y) {
      return Math.abs(x.doubleValue() - y.doubleValue()) <= TOLERANCE * Math.abs(x.doubleValue());
    }
    if (a instanceof Map<?, ?> x && b instanceof Map<?, ?> y) {
      return x.size() == y.size()
          && x.keySet().stream().allMatch(key -> same(x.get(key), y.get(key)));
    }
    return Objects.equals(a, b);
  }
}
