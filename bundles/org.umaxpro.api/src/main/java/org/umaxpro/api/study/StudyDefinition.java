package org.umaxpro.api.study;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Spliterator;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Setting;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.input.Correlation;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.reliability.ReliabilityMethod;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.sampling.Sampler;

/**
 * A study built in code, for {@link Studies#define}, which validates it. Immutable; each {@code
 * with…} method returns a copy. The {@linkplain org.umaxpro.api.study package} has an example.
 *
 * @since 1.1
 */
public final class StudyDefinition {
  private final String name;
  private final List<Variable> variables;
  private final Parts parts;

  /** Changed only while a copy is made, before the final field publishes it. */
  private static final class Parts {
    List<Correlation> correlations = List.of();
    Map<String, Double> constants = Map.of();
    Optional<ModelDefinition> model = Optional.empty();
    Setting modelKeys = Setting.of(null);
    Path modelFolder = Path.of("");
    List<Quantity> responses = List.of();
    List<Quantity> derived = List.of();
    Optional<Sampler> sampler = Optional.empty();
    SamplingOverrides sampling = SamplingOverrides.none();
    Analysis analysis = Analysis.defaults();
    List<FailureCondition> conditions = List.of();
    Map<String, String> failures = Map.of();
    Optional<ReliabilityOptions> reliability = Optional.empty();
    Optional<ReliabilityMethod> method = Optional.empty();
    Setting execution = Setting.of(null);

    Parts copy() {
      var copy = new Parts();
      copy.correlations = correlations;
      copy.constants = constants;
      copy.model = model;
      copy.modelKeys = modelKeys;
      copy.modelFolder = modelFolder;
      copy.responses = responses;
      copy.derived = derived;
      copy.sampler = sampler;
      copy.sampling = sampling;
      copy.analysis = analysis;
      copy.conditions = conditions;
      copy.failures = failures;
      copy.reliability = reliability;
      copy.method = method;
      copy.execution = execution;
      return copy;
    }
  }

  private StudyDefinition(String name, List<Variable> variables, Parts parts) {
    this.name = name;
    this.variables = variables;
    this.parts = parts;
  }

  /**
   * Starts a study.
   *
   * @param name what reports call it
   * @param variables the random inputs, in the order of the design's columns
   * @return a study with no model and no design
   */
  public static StudyDefinition of(String name, List<Variable> variables) {
    return new StudyDefinition(name, List.copyOf(variables), new Parts());
  }

  /**
   * Sets the correlations.
   *
   * @param pairs those that are not listed are independent
   * @return a copy
   */
  public StudyDefinition withCorrelations(List<Correlation> pairs) {
    return with(copy -> copy.correlations = List.copyOf(pairs));
  }

  /**
   * Adds a constant, for conditions, derived quantities and a model that is {@linkplain
   * #withModel(Map, Path) given by its keys}.
   *
   * @param symbol its name
   * @param value its value
   * @return a copy
   * @throws InvalidInputException if the value is not finite
   */
  public StudyDefinition withConstant(String symbol, double value) {
    if (!Double.isFinite(value)) {
      throw new InvalidInputException(
          name + ": the constant " + symbol + " is " + value + ", but must be finite");
    }
    return with(copy -> copy.constants = plus(copy.constants, symbol, value));
  }

  /**
   * Sets the model. Without one, the host makes the runs: see {@link StudySession#ask}.
   *
   * @param model a {@link FunctionModel}, or a model of your own. For one of an installed type, use
   *     {@link #withModel(Map, Path)}: one that was defined with other variables or constants than
   *     this study's gives wrong results
   * @return a copy
   */
  public StudyDefinition withModel(ModelDefinition model) {
    return with(
        copy -> {
          copy.model = Optional.of(model);
          copy.modelKeys = Setting.of(null);
        });
  }

  /**
   * Sets a model of an installed type, which may use this study's variables and constants.
   *
   * <pre>{@code
   * definition.withModel(Map.of("type", "formula", "responses", Map.of("g", "R - S")), Path.of(""));
   * }</pre>
   *
   * @param keys those of a study file's {@code model} section. A map that has no order of its own,
   *     as from {@code Map.of}, is taken in the order of its keys; so are the responses in it
   * @param folder where relative paths start
   * @return a copy
   */
  public StudyDefinition withModel(Map<String, ?> keys, Path folder) {
    return with(
        copy -> {
          copy.model = Optional.empty();
          copy.modelKeys = ordered(keys);
          copy.modelFolder = folder;
        });
  }

  /**
   * The order of {@code Map.of} changes from process to process, and stored runs go by position.
   */
  private static Setting ordered(@Nullable Object value) {
    if (!(value instanceof Map<?, ?> map)) {
      return Setting.of(value);
    }
    boolean hasOrder = map.entrySet().spliterator().hasCharacteristics(Spliterator.ORDERED);
    Map<String, Setting> entries = hasOrder ? new LinkedHashMap<>() : new TreeMap<>();
    map.forEach((key, entry) -> entries.put(String.valueOf(key), ordered(entry)));
    return Setting.of(entries);
  }

  /**
   * Describes a response of the model; in a study with no model, this declares it.
   *
   * @param response its name, unit and description
   * @return a copy
   */
  public StudyDefinition withResponse(Quantity response) {
    return with(copy -> copy.responses = plus(copy.responses, response));
  }

  /**
   * Adds a quantity that is computed from each run. Changing it repeats no run.
   *
   * @param quantity its {@linkplain Quantity#definition definition} is a formula of the variables,
   *     constants, responses and earlier derived quantities
   * @return a copy
   */
  public StudyDefinition withDerived(Quantity quantity) {
    return with(copy -> copy.derived = plus(copy.derived, quantity));
  }

  /**
   * Asks for one design. A study with a reliability method needs none.
   *
   * @param size the number of runs
   * @param seed the sampler's seed
   * @return a copy
   */
  public StudyDefinition withDesign(int size, long seed) {
    return withSampling(parts.sampling.withSize(size).withSeed(seed));
  }

  /**
   * Sets all choices of the design, such as replicates or an installed sampler's id. They replace
   * those of an earlier {@link #withDesign}.
   *
   * @param choices the size is required; points are placed at random within their strata by default
   * @return a copy
   */
  public StudyDefinition withSampling(SamplingOverrides choices) {
    return with(copy -> copy.sampling = choices);
  }

  /**
   * Sets the sampler, which need not be installed. The default is uMaxPro.
   *
   * @param sampler draws and extends the design
   * @return a copy
   */
  public StudyDefinition withSampler(Sampler sampler) {
    return with(copy -> copy.sampler = Optional.of(sampler));
  }

  /**
   * Sets what to estimate, such as percentiles other than the 5th, 50th and 95th. The study
   * supplies the seed.
   *
   * @param analysis its conditions read the responses in their order, and then the derived
   *     quantities
   * @return a copy
   */
  public StudyDefinition withAnalysis(Analysis analysis) {
    return with(copy -> copy.analysis = analysis);
  }

  /**
   * Adds a failure condition that is written as in a study file.
   *
   * @param label its name
   * @param condition such as {@code stress > fy or w > 8}
   * @return a copy
   * @throws InvalidInputException if such a condition already has this name
   */
  public StudyDefinition withFailure(String label, String condition) {
    if (parts.failures.containsKey(label)) {
      throw new InvalidInputException(
          name
              + ": two failure conditions are named '"
              + label
              + "'; rename one, or join them with 'or'");
    }
    return with(copy -> copy.failures = plus(copy.failures, label, condition));
  }

  /**
   * Adds a failure condition that is a Java function.
   *
   * <pre>{@code
   * definition.withFailure(FailureCondition.ofMargin("yields", "stress > fy", (x, y) -> x[0] - y[0]));
   * }</pre>
   *
   * @param condition reads the responses in their order, and then the derived quantities; where it
   *     throws, it counts as undefined, with a warning
   * @return a copy
   */
  public StudyDefinition withFailure(FailureCondition condition) {
    return with(copy -> copy.conditions = plus(copy.conditions, condition));
  }

  /**
   * Lets a reliability method choose runs, after those of the design.
   *
   * @param options the method and what is asked of it
   * @return a copy
   */
  public StudyDefinition withReliability(ReliabilityOptions options) {
    return with(copy -> copy.reliability = Optional.of(options));
  }

  /**
   * Sets the reliability method, which need not be installed. It replaces the one that the options
   * name, and is asked with the default options if there are none.
   *
   * @param method chooses runs, after those of the design
   * @return a copy
   */
  public StudyDefinition withReliabilityMethod(ReliabilityMethod method) {
    return with(copy -> copy.method = Optional.of(method));
  }

  /**
   * Sets where and how the runs are made.
   *
   * @param keys those of a study file's {@code execution} section, such as {@code
   *     Map.of("executor", "slurm")}
   * @return a copy
   */
  public StudyDefinition withExecution(Map<String, ?> keys) {
    return with(copy -> copy.execution = Setting.of(keys));
  }

  /** {@return the name} */
  public String name() {
    return name;
  }

  /** {@return the random inputs} */
  public List<Variable> variables() {
    return variables;
  }

  /** {@return the correlations} */
  public List<Correlation> correlations() {
    return parts.correlations;
  }

  /** {@return the constants by name} */
  public Map<String, Double> constants() {
    return parts.constants;
  }

  /** {@return the model, if one was given as an object} */
  public Optional<ModelDefinition> model() {
    return parts.model;
  }

  /**
   * {@return the keys of the model; an {@linkplain Setting#isEmpty empty} setting if none were
   * given}
   */
  public Setting modelKeys() {
    return parts.modelKeys;
  }

  /** {@return where the relative paths in {@link #modelKeys} start} */
  public Path modelFolder() {
    return parts.modelFolder;
  }

  /** {@return the responses that were described or declared} */
  public List<Quantity> responses() {
    return parts.responses;
  }

  /** {@return the derived quantities} */
  public List<Quantity> derived() {
    return parts.derived;
  }

  /** {@return the sampler, if one was given as an object} */
  public Optional<Sampler> sampler() {
    return parts.sampler;
  }

  /** {@return the choices of the design} */
  public SamplingOverrides sampling() {
    return parts.sampling;
  }

  /** {@return what to estimate, but for the conditions that were given as text} */
  public Analysis analysis() {
    return parts.analysis.withFailures(
        Stream.concat(parts.analysis.failures().stream(), parts.conditions.stream()).toList());
  }

  /** {@return the conditions that were given as text, by name} */
  public Map<String, String> failures() {
    return parts.failures;
  }

  /** {@return what is asked of a reliability method, if one is used} */
  public Optional<ReliabilityOptions> reliabilityOptions() {
    return parts
        .method
        .map(own -> parts.reliability.orElseGet(ReliabilityOptions::defaults).withMethod(own.id()))
        .or(() -> parts.reliability);
  }

  /** {@return the reliability method, if one was given as an object} */
  public Optional<ReliabilityMethod> reliabilityMethod() {
    return parts.method;
  }

  /** {@return where and how the runs are made} */
  public Setting execution() {
    return parts.execution;
  }

  private StudyDefinition with(Consumer<Parts> change) {
    Parts copy = parts.copy();
    change.accept(copy);
    return new StudyDefinition(name, variables, copy);
  }

  private static <T> List<T> plus(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }

  private static <T> Map<String, T> plus(Map<String, T> map, String key, T value) {
    Map<String, T> copy = new LinkedHashMap<>(map);
    copy.put(key, value);
    return Collections.unmodifiableMap(copy);
  }
}
