package org.umaxpro.study.internal.file;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Setting;
import org.umaxpro.api.input.Correlation;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.model.ModelType;
import org.umaxpro.api.study.SamplingOverrides;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.study.internal.yaml.YamlReader;
import org.umaxpro.study.internal.yaml.YamlWriter;

/**
 * A study file with its inputs read. The other sections are read on demand, so that a result folder
 * opens without the model's files, or the sampler that drew its design.
 */
public final class StudyFile {
  private static final int FORMAT = 1;
  private static final String[] KEYS = {
    "format",
    "name",
    "description",
    "variables",
    "constants",
    "correlations",
    "repair_correlations",
    "sampling",
    "model",
    "analysis",
    "execution",
    "$schema"
  };

  private final Path path;
  private final Path source;
  private final Providers providers;
  private final Setting root;
  private final Names names = new Names();
  private final ModelContext context;
  private final List<Correlation> correlations;
  private final Setting storedCorrelations;
  private final InputModel inputs;

  /**
   * Reads a study file.
   *
   * @param source the file whose folder its paths start from: itself, unless it is a stored copy
   */
  public StudyFile(
      Path path, Path source, Map<String, Double> replaced, Providers providers, Monitor monitor)
      throws IOException {
    this.path = path;
    this.source = source;
    Path base = source.resolveSibling("");
    this.providers = providers;
    this.root =
        ConstantsSection.replace(checkFormat(YamlReader.read(path)).allowOnly(KEYS), replaced);
    Map<String, Double> constants = ConstantsSection.read(section("constants"));
    List<Variable> variables =
        VariablesSection.read(root.get("variables"), names, providers, monitor);
    ConstantsSection.check(section("constants"), names, providers.expressions(), monitor);
    this.context =
        ModelContext.of(variables).withConstants(constants).withFolder(base).withMonitor(monitor);
    Setting pairs = section("correlations");
    var reader = new CorrelationsSection(variables, base, monitor);
    this.correlations = reader.read(pairs);
    this.storedCorrelations = reader.selfContained();
    this.inputs =
        pairs.blame(
            () ->
                root.find("repair_correlations").map(Setting::asBoolean).orElse(false)
                    ? providers.inputs().createRepaired(variables, correlations, monitor)
                    : providers.inputs().create(variables, correlations));
  }

  private static Setting checkFormat(Setting root) {
    if (!root.isMapping()) {
      throw root.error(
          "this is not a study file: expected keys such as 'variables' and 'model', but found "
              + root
              + ". 'umaxpro init' writes one to start from");
    }
    Optional<Setting> format = root.find("format");
    if (format.isPresent() && format.get().asInt(1, Integer.MAX_VALUE) > FORMAT) {
      throw format
          .get()
          .error(
              "this is "
                  + format.get().asText()
                  + ", but this release reads up to "
                  + FORMAT
                  + "; upgrade umaxpro");
    }
    return root;
  }

  public Path path() {
    return path;
  }

  public Path source() {
    return source;
  }

  public InvalidInputException error(String problem) {
    return root.error(problem);
  }

  public Providers providers() {
    return providers;
  }

  /** Returns the file's name without its extension. */
  public String stem() {
    return String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  public String name() {
    return textOf(root, "name").orElse(stem());
  }

  public InputModel inputs() {
    return inputs;
  }

  public List<Variable> variables() {
    return context.variables();
  }

  public Map<String, Double> constants() {
    return context.constants();
  }

  public List<Correlation> correlations() {
    return correlations;
  }

  /** Reads the model and its files; empty if the study has none. Call it once. */
  public Optional<ModelDefinition> defineModel() {
    if (!root.has("model")) {
      return Optional.empty();
    }
    Setting section = section("model");
    ModelType type =
        Providers.named(selector(section, "type"), "model type", providers.modelTypes());
    ModelDefinition model = section.blame(() -> type.define(section.alsoAllowing("type"), context));
    int count = model.responses().size();
    if (count < 1 || count > StudyLimits.MAX_RESPONSES) {
      throw section.error(
          "there are "
              + count
              + " responses, but there must be from 1 to "
              + StudyLimits.MAX_RESPONSES);
    }
    model
        .responses()
        .forEach(name -> names.claim(name, "response", section.find("responses").orElse(section)));
    return Optional.of(model);
  }

  /** Warns of each variable that neither the model nor a failure condition refers to. */
  public void warnOfUnusedVariables(
      ModelDefinition model, AnalysisSection analysis, Monitor monitor) {
    Set<String> inConditions = analysis.namesUsed(model.responses());
    section("variables")
        .asMap()
        .forEach(
            (name, entry) -> {
              if (!model.uses(name) && !inConditions.contains(name)) {
                warn(
                    monitor,
                    entry,
                    "nothing uses this variable, so it is not going to change any result");
              }
            });
  }

  public AnalysisSection analysis(Monitor monitor) {
    return new AnalysisSection(section("analysis"), context, providers.expressions(), monitor);
  }

  public Execution execution() {
    return Execution.read(section("execution"), providers);
  }

  public Sampling sampling(SamplingOverrides overrides, int responseCount, Monitor monitor)
      throws IOException {
    return new SamplingSection(this, section("sampling"), overrides, monitor).read(responseCount);
  }

  /** Returns the sampler and options for adding points, which need no imported file any more. */
  public Sampling samplingToExtend(SamplingOverrides overrides, Monitor monitor)
      throws IOException {
    Map<String, Setting> keys = new LinkedHashMap<>(section("sampling").asMap());
    keys.remove("design");
    return new SamplingSection(this, Setting.of(keys).named("sampling"), overrides, monitor)
        .read(0);
  }

  /**
   * Returns the study as it is stored: with this sampling, and with its correlations written out.
   */
  public String storedText(Setting sampling) {
    Map<String, Object> stored = Tree.of("format", FORMAT, "name", name());
    root.asMap().forEach(stored::putIfAbsent);
    stored.remove("$schema");
    stored.put("sampling", sampling);
    stored.computeIfPresent("correlations", (key, written) -> storedCorrelations);
    return YamlWriter.write(Setting.of(stored));
  }

  Path resolve(Setting relativePath) {
    return resolve(context.folder(), relativePath);
  }

  static Path resolve(Path base, Setting relativePath) {
    try {
      return base.resolve(relativePath.asText());
    } catch (InvalidPathException e) {
      throw relativePath.error(relativePath + " is not a path: " + e.getReason());
    }
  }

  private Setting section(String key) {
    return root.find(key).orElse(Setting.of(null).named(key).at(Location.of(path)));
  }

  /** Returns the key that says which provider reads the others, and spots it if it is misspelt. */
  static Setting selector(Setting section, String key) {
    if (!section.has(key)) {
      section
          .asMap()
          .forEach(
              (written, value) -> {
                String hint = Spelling.suggest(written, List.of(key));
                if (!hint.isEmpty() && !written.equals("description")) {
                  throw value
                      .named(section.name())
                      .error("unknown key " + Spelling.quote(written) + "." + hint);
                }
              });
    }
    return section.get(key);
  }

  static Optional<String> textOf(Setting section, String key) {
    return section.find(key).filter(value -> !value.isEmpty()).map(Setting::asText);
  }

  static void warn(Monitor monitor, Setting setting, String doubt) {
    monitor.warning(String.valueOf(setting.error(doubt).getMessage()));
  }
}
