package org.umaxpro.study.internal.code;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Setting;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.FailureCondition;
import org.umaxpro.api.input.Correlation;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.study.Quantity;
import org.umaxpro.api.study.SamplingOverrides;
import org.umaxpro.api.study.StudyDefinition;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.study.internal.definition.Definition;
import org.umaxpro.study.internal.definition.Derived;
import org.umaxpro.study.internal.definition.Description;
import org.umaxpro.study.internal.definition.Execution;
import org.umaxpro.study.internal.definition.Names;
import org.umaxpro.study.internal.definition.Providers;
import org.umaxpro.study.internal.definition.Questions;
import org.umaxpro.study.internal.definition.Sampling;
import org.umaxpro.study.internal.definition.SamplingSection;
import org.umaxpro.study.internal.definition.StudyLimits;
import org.umaxpro.study.internal.file.AnalysisSection;
import org.umaxpro.study.internal.file.ModelSection;
import org.umaxpro.study.internal.folder.Layout;

/** A study that a host has built. */
public final class CodeDefinition implements Definition {
  private final StudyDefinition parts;
  private final Providers providers;
  private final ModelContext context;
  private final Optional<ModelDefinition> model;
  private final List<Quantity> described;
  private final InputModel inputs;
  private final Map<List<String>, Questions> questions = new ConcurrentHashMap<>();
  private final AnalysisSection conditions;

  public CodeDefinition(StudyDefinition parts, Providers installed, Monitor monitor) {
    this.parts = parts;
    this.providers = installed.preferring(parts.sampler(), parts.reliabilityMethod());
    Names names = claimInputs();
    this.context =
        ModelContext.of(parts.variables())
            .withConstants(parts.constants())
            .withFolder(parts.modelFolder())
            .withMonitor(monitor);
    Setting keys = parts.modelKeys().named("model");
    this.model =
        keys.isEmpty()
            ? parts.model()
            : Optional.of(ModelSection.define(keys, context, names, providers));
    this.described =
        Stream.concat(ModelSection.describe(keys).stream(), parts.responses().stream()).toList();
    if (keys.isEmpty()) {
      names.claimResponses(outputs(), Setting.of(null).named(name()));
    }
    checkDescribed();
    this.inputs = providers.inputs().create(parts.variables(), parts.correlations());
    this.conditions =
        new AnalysisSection(
            Setting.of(Map.of("failure", parts.failures())),
            context,
            providers.expressions(),
            monitor);
  }

  private Names claimInputs() {
    int count = parts.variables().size();
    if (count < 1 || count > StudyLimits.MAX_VARIABLES) {
      throw error(
          "there are "
              + count
              + " variables, but there must be from 1 to "
              + StudyLimits.MAX_VARIABLES);
    }
    var names = new Names();
    Setting place = Setting.of(null).named(name());
    parts.variables().forEach(variable -> names.claim(variable.name(), "variable", place));
    parts.constants().keySet().forEach(constant -> names.claim(constant, "constant", place));
    return names;
  }

  private List<String> outputs() {
    List<String> outputs = new ArrayList<>(expectedResponses());
    model.ifPresent(present -> outputs.addAll(present.curves()));
    if (outputs.isEmpty()) {
      throw error("the study has no response; give it a model, or declare each with withResponse");
    }
    return outputs;
  }

  private void checkDescribed() {
    List<String> outputs = outputs();
    for (Quantity response : parts.responses()) {
      if (!outputs.contains(response.name())) {
        throw error(
            "the model has no response " + Spelling.quote(response.name()) + "; it has " + outputs);
      }
    }
  }

  /** Returns how the study gets its designs; empty if it has none. */
  public Optional<Sampling> sampling(Monitor monitor) throws IOException {
    return parts.sampling().settings().isEmpty()
        ? Optional.empty()
        : Optional.of(section(parts.sampling(), monitor).read(expectedResponses().size()));
  }

  @Override
  public Sampling samplingToExtend(SamplingOverrides sizeAndSeed, Monitor monitor)
      throws IOException {
    return section(sizeAndSeed.withOptions(parts.sampling()::applyOptions), monitor).read(0);
  }

  private SamplingSection section(SamplingOverrides overrides, Monitor monitor) {
    Map<String, Setting> keys = new LinkedHashMap<>(parts.sampling().settings());
    parts.sampler().ifPresent(sampler -> keys.put("sampler", Setting.of(sampler.id())));
    return new SamplingSection(this, Setting.of(keys).named("sampling"), overrides, monitor);
  }

  @Override
  public String name() {
    return parts.name();
  }

  @Override
  public String stem() {
    return Layout.fileName(name());
  }

  @Override
  public Optional<Path> source() {
    return Optional.empty();
  }

  @Override
  public Providers providers() {
    return providers;
  }

  @Override
  public InputModel inputs() {
    return inputs;
  }

  @Override
  public List<Correlation> correlations() {
    return parts.correlations();
  }

  @Override
  public Map<String, Double> constants() {
    return parts.constants();
  }

  @Override
  public Optional<ModelDefinition> model() {
    return model;
  }

  @Override
  public Map<String, Object> modelSettings() {
    return Map.of();
  }

  @Override
  public List<String> expectedResponses() {
    return model()
        .map(ModelDefinition::responses)
        .orElse(parts.responses().stream().map(Quantity::name).toList());
  }

  @Override
  public Questions questions(List<String> responses) {
    return questions.computeIfAbsent(List.copyOf(responses), this::compile);
  }

  private Questions compile(List<String> responses) {
    Map<String, Setting> formulas = new LinkedHashMap<>();
    for (Quantity quantity : parts.derived()) {
      Setting formula = Setting.of(quantity.definition()).named("derived." + quantity.name());
      if (formulas.put(quantity.name(), formula) != null) {
        throw formula.error("this is defined twice; keep one");
      }
    }
    Derived derived = Derived.of(formulas, responses, context, providers.expressions());
    List<FailureCondition> failures = new ArrayList<>(parts.analysis().failures());
    failures.addAll(conditions.of(derived.allNames(), derived.formulas()).failures());
    checkConditions(failures, derived.allNames());
    return Questions.of(
        this,
        derived,
        parts.analysis().withFailures(failures),
        Setting.of(null).named("reliability"));
  }

  /** The analysis would find these mistakes only once the runs had been paid for. */
  private void checkConditions(List<FailureCondition> failures, List<String> responses) {
    Set<String> taken = new HashSet<>();
    for (FailureCondition failure : failures) {
      String label = Spelling.quote(failure.name());
      if (!taken.add(failure.name())) {
        throw error("two failure conditions are named " + label + "; rename one");
      }
      for (int index : failure.limitState().responses(responses.size())) {
        if (index >= responses.size()) {
          throw error(
              "the condition "
                  + label
                  + " reads response "
                  + index
                  + ", but there are only "
                  + responses
                  + "; count them from 0");
        }
      }
    }
  }

  @Override
  public Analysis analysisWithoutConditions() {
    return parts.analysis();
  }

  @Override
  public Map<String, String> conditions() {
    Map<String, String> texts = new LinkedHashMap<>();
    parts.analysis().failures().forEach(failure -> texts.put(failure.name(), failure.text()));
    texts.putAll(parts.failures());
    return texts;
  }

  @Override
  public Optional<ReliabilityOptions> reliability() {
    return parts.reliabilityOptions();
  }

  @Override
  public Execution execution() {
    return Execution.read(parts.execution().named("execution"), providers);
  }

  @Override
  public Description description() {
    return new Description(
        "", "", "", constants(), correlations(), "", Map.of(), described, parts.derived());
  }

  @Override
  public Optional<String> storedText(Map<String, Object> provenance) {
    return Optional.empty();
  }

  @Override
  public Optional<Definition> earlierVersion(Path stored) {
    return Optional.empty();
  }

  @Override
  public String words(Remedy remedy) {
    return switch (remedy) {
      case GIVE_SIZE ->
          "give it with withDesign, or with withSize among the choices of withSampling";
      case EXTEND -> "StudySession.extendTo";
      case CANCEL -> "ResultFolder.cancel";
      case RETRY -> "RunOptions.withRetryFailed";
      case RUN_ELSEWHERE ->
          "Give it one with withModel, or make the runs through StudySession.ask and tell";
    };
  }

  @Override
  public InvalidInputException error(String problem) {
    return new InvalidInputException(name() + ": " + problem);
  }
}
