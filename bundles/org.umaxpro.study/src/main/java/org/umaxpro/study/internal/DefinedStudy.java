package org.umaxpro.study.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.study.FunctionModel;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.api.study.SamplingPlan;
import org.umaxpro.api.study.Study;
import org.umaxpro.api.study.StudyDescription;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.api.study.StudySession;
import org.umaxpro.study.internal.definition.Definition;
import org.umaxpro.study.internal.definition.Execution;
import org.umaxpro.study.internal.definition.Provenance;
import org.umaxpro.study.internal.definition.Questions;
import org.umaxpro.study.internal.definition.Sampling;
import org.umaxpro.study.internal.folder.Layout;
import org.umaxpro.study.internal.run.Campaign;

/** A study with every part validated, whether it came from a file or from code. */
final class DefinedStudy implements Study {
  private final Definition study;
  private final Optional<Sampling> sampling;
  private final Execution execution;
  private final Analysis analysis;

  DefinedStudy(Definition study, Optional<Sampling> sampling) {
    this.study = study;
    this.sampling = sampling;
    this.execution = study.execution();
    Questions questions = study.questions(study.expectedResponses());
    boolean free = model().filter(Campaign::isCheap).isPresent();
    questions.refinement().ifPresent(asked -> asked.check(free));
    boolean responsesKnown = model().isPresent() || study.source().isEmpty();
    this.analysis = responsesKnown ? questions.analysis() : study.analysisWithoutConditions();
  }

  @Override
  public String name() {
    return study.name();
  }

  @Override
  public StudyDescription description() {
    List<String> outputs = new ArrayList<>(study.expectedResponses());
    model().ifPresent(model -> outputs.addAll(model.curves()));
    return study.description().of(outputs, model());
  }

  @Override
  public InputModel inputs() {
    return study.inputs();
  }

  @Override
  public Optional<ModelDefinition> model() {
    return study.model();
  }

  @Override
  public Analysis analysis() {
    return analysis.withSeed(sampling.map(drawn -> drawn.request().seed()).orElse(1L));
  }

  @Override
  public Optional<ReliabilityOptions> reliabilityOptions() {
    return study.reliability();
  }

  @Override
  public Optional<SamplingPlan> sampling() {
    return sampling.map(drawn -> new Provenance(drawn.choices(), List.of()));
  }

  @Override
  public Sampler sampler() {
    return requireSampling().sampler();
  }

  @Override
  public SampleRequest request() {
    return requireSampling().request();
  }

  @Override
  public int replicates() {
    return requireSampling().replicates();
  }

  @Override
  public List<Design> designs(Monitor monitor) {
    if (!requireSampling().seedGiven()) {
      monitor.warning(
          "the study has no seed, so seed "
              + request().seed()
              + " was drawn; give it to repeat this design");
    }
    return requireSampling().designs(monitor);
  }

  @Override
  public void checkRunnable() {
    requireSomethingToRun();
    opening(RunOptions.defaults(), Monitor.NONE).checkBudget();
    execution.executor().check(requireModel());
  }

  @Override
  public Map<String, Object> toMap() {
    return StudyJson.of(study, description(), sampling, execution);
  }

  @Override
  public Path defaultFolder(Path parent, Monitor monitor) throws IOException {
    requireModel();
    return new FolderClaim(study, sampling, false).defaultFolder(parent, monitor);
  }

  @Override
  public StudyResult run(RunOptions options, Monitor monitor) throws IOException {
    requireRunnable(options);
    try (StudySession session = open(options, monitor)) {
      return session.run();
    }
  }

  @Override
  public StudyResult run(Path folder, RunOptions options, Monitor monitor) throws IOException {
    requireRunnable(options);
    try (StudySession session = open(folder, options, monitor)) {
      return session.run();
    }
  }

  @Override
  public StudySession open(RunOptions options, Monitor monitor) throws IOException {
    return opening(options, monitor).inMemory();
  }

  @Override
  public StudySession open(Path folder, RunOptions options, Monitor monitor) throws IOException {
    if (model().orElse(null) instanceof FunctionModel function
        && function.fingerprint().isEmpty()) {
      throw study.error(
          "a result folder reuses runs, and cannot see whether the function has changed; give it a version with withVersion");
    }
    return opening(options, monitor).in(new Layout(folder));
  }

  private Opening opening(RunOptions options, Monitor monitor) {
    return new Opening(
        study,
        sampling,
        options.withRunsElsewhere(options.runsElsewhere() || model().isEmpty()),
        monitor);
  }

  @Override
  public Path defaultAnalysisFolder(Path parent, Monitor monitor) throws IOException {
    return new FolderClaim(study, sampling, true).defaultFolder(parent, monitor);
  }

  @Override
  public StudyResult analyze(List<Path> tables, Path folder, Monitor monitor) throws IOException {
    return new TableAnalysis(study, sampling, false, monitor).analyze(tables, new Layout(folder));
  }

  @Override
  public StudyResult analyzeAsGiven(List<Path> tables, Path folder, Monitor monitor)
      throws IOException {
    return new TableAnalysis(study, sampling, true, monitor).analyze(tables, new Layout(folder));
  }

  private void requireRunnable(RunOptions options) {
    if (!options.runsElsewhere()) {
      requireModel();
    }
    requireSomethingToRun();
  }

  private void requireSomethingToRun() {
    if (reliabilityOptions().isEmpty()) {
      requireSampling();
    }
  }

  private Sampling requireSampling() {
    return sampling.orElseThrow(
        () ->
            study.error(
                "the number of runs is missing; " + study.words(Definition.Remedy.GIVE_SIZE)));
  }

  private ModelDefinition requireModel() {
    return model()
        .orElseThrow(
            () ->
                study.error(
                    "the study has no "
                        + (study.source().isPresent() ? "'model' section" : "model")
                        + ", so nothing can run. "
                        + study.words(Definition.Remedy.RUN_ELSEWHERE)));
  }
}
