package org.umaxpro.study.internal.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Setting;
import org.umaxpro.api.input.Correlation;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.study.internal.definition.Description;
import org.umaxpro.study.internal.yaml.YamlReader;
import org.umaxpro.study.internal.yaml.YamlWriter;

/** A study file as text: its format, its words for people, and its copy for a result folder. */
final class Document {
  private static final int FORMAT = 1;
  private static final String[] KEYS = {
    "format", "name", "description", "author", "date", "variables", "constants", "correlations",
    "repair_correlations", "sampling", "model", "derived", "analysis", "reliability", "execution",
        "$schema"
  };

  private Document() {}

  /** Reads a file, and checks that it is a study of a format that this release knows. */
  static Setting read(Path path, Monitor monitor) throws IOException {
    Setting root = YamlReader.read(path, monitor);
    if (!root.isMapping()) {
      throw root.error(
          "this is not a study file: expected keys such as 'variables' and 'model', but found "
              + root
              + ". 'umaxpro init' writes one to start from");
    }
    Optional<Setting> later =
        root.find("format").filter(format -> format.asInt(1, Integer.MAX_VALUE) > FORMAT);
    if (later.isPresent()) {
      throw later
          .get()
          .error(
              "this is "
                  + later.get().asText()
                  + ", but this release reads up to "
                  + FORMAT
                  + "; upgrade umaxpro");
    }
    return root.allowOnly(KEYS);
  }

  static Description describe(
      Setting root, Map<String, Double> constants, List<Correlation> correlations) {
    Setting model = root.find("model").orElse(Setting.of(null));
    return new Description(
        words(root, "description"),
        words(root, "author"),
        words(root, "date"),
        constants,
        correlations,
        StudyFile.textOf(model, "type").orElse(""),
        Map.of(),
        ModelSection.describe(model),
        root.find("derived").map(QuantityEntries::describe).orElse(List.of()));
  }

  /** Release 1.0 never read the description, so it may be anything. */
  private static String words(Setting root, String key) {
    Setting value = root.find(key).orElse(Setting.of(null));
    if (value.isList()) {
      return value.asList().stream()
          .map(item -> String.valueOf(item.toPlain()))
          .collect(Collectors.joining(", "));
    }
    return value.isMapping()
        ? String.valueOf(value.toPlain())
        : StudyFile.textOf(root, key).orElse("");
  }

  /**
   * Returns a text that needs no file but the model's and an imported design, and repeats the same
   * design.
   *
   * @param resolved replace the sections of their names; that of the sampling may be new, or empty
   */
  static String storedCopy(Setting root, String name, Map<String, Setting> resolved) {
    Map<String, Object> stored = Tree.of("format", FORMAT, "name", name);
    root.asMap().forEach(stored::putIfAbsent);
    stored.remove("$schema");
    resolved.forEach(stored::replace);
    Setting sampling = resolved.getOrDefault("sampling", Setting.of(null));
    stored.compute("sampling", (key, written) -> sampling.asMap().isEmpty() ? null : sampling);
    return YamlWriter.write(Setting.of(stored));
  }
}
