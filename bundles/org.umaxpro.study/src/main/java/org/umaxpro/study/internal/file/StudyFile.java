package org.umaxpro.study.internal.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Setting;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.input.Correlation;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.study.SamplingOverrides;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.study.internal.definition.Definition;
import org.umaxpro.study.internal.definition.Derived;
import org.umaxpro.study.internal.definition.Description;
import org.umaxpro.study.internal.definition.Execution;
import org.umaxpro.study.internal.definition.Names;
import org.umaxpro.study.internal.definition.Providers;
import org.umaxpro.study.internal.definition.Questions;
import org.umaxpro.study.internal.definition.Sampling;
import org.umaxpro.study.internal.definition.SamplingSection;

/** A study file, with its inputs read. Not thread-safe until {@link #model} has been called. */
public final class StudyFile implements Definition {
  private final Path path;
  private final Path source;
  private final Providers providers;
  private final Setting root;
  private final Names names = new Names();
  private final ModelContext context;
  private final List<Correlation> correlations;
  private final Map<String, Setting> selfContained;
  private final InputModel inputs;
  private final Map<List<String>, Questions> questions = new ConcurrentHashMap<>();
  private final AnalysisSection analysis;
  private final SamplingOverrides overrides;
  private @Nullable ModelDefinition model;

  /**
   * Reads a study file.
   *
   * @param source the file whose folder its paths start from: itself, unless it is a stored copy
   * @param replaced new values of constants
   */
  public StudyFile(
      Path path,
      Path source,
      SamplingOverrides overrides,
      Map<String, Double> replaced,
      Providers providers,
      Monitor monitor)
      throws IOException {
    this.path = path;
    this.source = source;
    this.overrides = overrides;
    this.providers = providers;
    this.root = ConstantsSection.replace(Document.read(path, monitor), replaced);
    Path base = source.resolveSibling("");
    Map<String, Double> constants = ConstantsSection.read(section("constants"));
    var variablesSection =
        new VariablesSection(root.get("variables"), names, constants, base, providers, monitor);
    List<Variable> variables = variablesSection.variables();
    ConstantsSection.check(section("constants"), names, providers.expressions(), monitor);
    this.context =
        ModelContext.of(variables).withConstants(constants).withFolder(base).withMonitor(monitor);
    Setting pairs = section("correlations");
    var reader = new CorrelationsSection(variables, base, providers.tables(), monitor);
    this.correlations = reader.read(pairs);
    this.selfContained =
        Map.of(
            "variables", variablesSection.selfContained(), "correlations", reader.selfContained());
    this.inputs =
        pairs.blame(
            () ->
                root.find("repair_correlations").map(Setting::asBoolean).orElse(false)
                    ? providers.inputs().createRepaired(variables, correlations, monitor)
                    : providers.inputs().create(variables, correlations));
    this.analysis =
        new AnalysisSection(section("analysis"), context, providers.expressions(), monitor);
  }

  /** Reads a result folder's copy of a study, whose warnings were given when it was stored. */
  public static StudyFile stored(Path copy, Path source, Providers providers) throws IOException {
    return new StudyFile(copy, source, SamplingOverrides.none(), Map.of(), providers, Monitor.NONE);
  }

  public Path path() {
    return path;
  }

  @Override
  public Optional<Path> source() {
    return Optional.of(source);
  }

  @Override
  public InvalidInputException error(String problem) {
    return root.error(problem);
  }

  @Override
  public Providers providers() {
    return providers;
  }

  @Override
  public String stem() {
    return String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  @Override
  public String name() {
    return textOf(root, "name").orElse(stem());
  }

  @Override
  public InputModel inputs() {
    return inputs;
  }

  @Override
  public Map<String, Double> constants() {
    return context.constants();
  }

  @Override
  public List<Correlation> correlations() {
    return correlations;
  }

  @Override
  public Optional<ModelDefinition> model() {
    if (model == null && root.has("model")) {
      model = ModelSection.define(section("model"), context, names, providers);
    }
    return Optional.ofNullable(model);
  }

  @Override
  public Map<String, Object> modelSettings() {
    return Tree.map(section("model").toPlain());
  }

  @Override
  public List<String> expectedResponses() {
    return model().map(ModelDefinition::responses).orElseGet(this::namesWithoutSource);
  }

  private List<String> namesWithoutSource() {
    List<String> formulas = new ArrayList<>(conditions().values());
    derivedFormulas().values().forEach(formula -> formulas.add(formula.asText()));
    reliability().ifPresent(options -> formulas.addAll(options.percentiles().keySet()));
    Set<String> unknown = UnknownNames.in(formulas, context, providers.expressions());
    unknown.removeAll(derivedFormulas().keySet());
    return List.copyOf(unknown);
  }

  private Map<String, Setting> derivedFormulas() {
    return QuantityEntries.formulas(section("derived"));
  }

  @Override
  public Questions questions(List<String> responses) {
    return questions.computeIfAbsent(List.copyOf(responses), this::compile);
  }

  private Questions compile(List<String> responses) {
    Derived derived = Derived.of(derivedFormulas(), responses, context, providers.expressions());
    return Questions.of(
        this, derived, analysis.of(derived.allNames(), derived.formulas()), section("reliability"));
  }

  /** Warns of each variable that no model, derived quantity or failure condition refers to. */
  public void warnOfUnusedVariables(ModelDefinition used, Monitor monitor) {
    Derived derived = questions(used.responses()).derived();
    Set<String> inFormulas = new HashSet<>(analysis.namesUsed(derived.allNames()));
    derived.formulas().values().forEach(formula -> inFormulas.addAll(formula.names()));
    section("variables")
        .asMap()
        .forEach(
            (name, entry) -> {
              if (!used.uses(name) && !inFormulas.contains(name)) {
                warn(
                    monitor,
                    entry,
                    "nothing uses this variable, so it is not going to change any result");
              }
            });
  }

  @Override
  public Analysis analysisWithoutConditions() {
    return analysis.withoutFailures();
  }

  @Override
  public Map<String, String> conditions() {
    Map<String, String> texts = new LinkedHashMap<>();
    analysis.conditions().forEach((name, text) -> texts.put(name, text.asText()));
    return texts;
  }

  @Override
  public Optional<ReliabilityOptions> reliability() {
    return reliabilitySection().map(ReliabilitySection::read);
  }

  /** A seed that the caller gives is the method's too, and so is stored with it. */
  private Optional<Setting> reliabilitySection() {
    Setting seed = overrides.settings().get("seed");
    return root.find("reliability")
        .map(section -> seed == null ? section : section.with("seed", seed));
  }

  @Override
  public Execution execution() {
    return Execution.read(section("execution"), providers);
  }

  /** Returns how the study gets its designs; empty if it asks for none. */
  public Optional<Sampling> sampling(Monitor monitor) throws IOException {
    Setting section = section("sampling");
    var reader = new SamplingSection(this, section, overrides, monitor);
    boolean sized =
        section.has("n") || section.has("design") || overrides.settings().containsKey("n");
    return sized || (model().isPresent() && !section.asMap().isEmpty())
        ? Optional.of(reader.read(model().map(m -> m.responses().size()).orElse(0)))
        : Optional.empty();
  }

  @Override
  public Sampling samplingToExtend(SamplingOverrides sizeAndSeed, Monitor monitor)
      throws IOException {
    Map<String, Setting> keys = new LinkedHashMap<>(section("sampling").asMap());
    keys.remove("design");
    SamplingOverrides given = sizeAndSeed.withOptions(overrides::applyOptions);
    keys.putAll(overrides.settings());
    return new SamplingSection(this, Setting.of(keys).named("sampling"), given, monitor).read(0);
  }

  @Override
  public Description description() {
    return Document.describe(root, constants(), correlations);
  }

  @Override
  public Optional<String> storedText(Map<String, Object> provenance) {
    Map<String, Setting> resolved = new HashMap<>(selfContained);
    resolved.put("sampling", SamplingSection.resolved(section("sampling"), overrides, provenance));
    reliabilitySection().ifPresent(section -> resolved.put("reliability", section));
    return Optional.of(Document.storedCopy(root, name(), resolved));
  }

  @Override
  public Optional<Definition> earlierVersion(Path stored) throws IOException {
    return Files.exists(stored) ? Optional.of(stored(stored, source, providers)) : Optional.empty();
  }

  @Override
  public String words(Remedy remedy) {
    return switch (remedy) {
      case GIVE_SIZE ->
          "add 'sampling: {n: 50}', or give it with -n"
              + (root.has("reliability") && !root.has("model")
                  ? ". 'umaxpro next' gives the points of the reliability method"
                  : "");
      case EXTEND -> "'umaxpro extend'";
      case CANCEL -> "'umaxpro cancel'";
      case RETRY -> "--retry-failed";
      case RUN_ELSEWHERE ->
          "Add a 'model' section, or export the inputs with 'umaxpro sample' or 'umaxpro next' and bring the results to 'umaxpro analyze'";
    };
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
