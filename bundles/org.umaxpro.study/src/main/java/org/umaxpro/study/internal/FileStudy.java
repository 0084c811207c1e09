package org.umaxpro.study.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.api.study.SamplingOverrides;
import org.umaxpro.api.study.Study;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.study.internal.file.AnalysisSection;
import org.umaxpro.study.internal.file.Execution;
import org.umaxpro.study.internal.file.Sampling;
import org.umaxpro.study.internal.file.StudyFile;
import org.umaxpro.study.internal.folder.Contents;
import org.umaxpro.study.internal.folder.FolderLock;
import org.umaxpro.study.internal.folder.Identity;
import org.umaxpro.study.internal.folder.Layout;
import org.umaxpro.study.internal.folder.Manifest;
import org.umaxpro.study.internal.folder.Plan;
import org.umaxpro.study.internal.run.Campaign;
import org.umaxpro.study.internal.run.Publisher;

/** A study file with every section validated. */
final class FileStudy implements Study {
  private final StudyFile file;
  private final Optional<ModelDefinition> model;
  private final AnalysisSection analysisSection;
  private final Analysis analysis;
  private final Execution execution;
  private final Sampling sampling;

  FileStudy(StudyFile file, SamplingOverrides overrides, Monitor monitor) throws IOException {
    this.file = file;
    this.model = file.defineModel();
    this.analysisSection = file.analysis(monitor);
    this.analysis =
        model.map(m -> analysisSection.of(m.responses())).orElse(analysisSection.withoutFailures());
    this.execution = file.execution();
    this.sampling =
        file.sampling(overrides, model.map(m -> m.responses().size()).orElse(0), monitor);
    model.ifPresent(definition -> file.warnOfUnusedVariables(definition, analysisSection, monitor));
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public InputModel inputs() {
    return file.inputs();
  }

  @Override
  public Optional<ModelDefinition> model() {
    return model;
  }

  @Override
  public Analysis analysis() {
    return analysis.withSeed(sampling.request().seed());
  }

  @Override
  public Sampler sampler() {
    return sampling.sampler();
  }

  @Override
  public SampleRequest request() {
    return sampling.request();
  }

  @Override
  public int replicates() {
    return sampling.replicates();
  }

  @Override
  public List<Design> designs(Monitor monitor) {
    if (!sampling.seedGiven()) {
      monitor.warning(
          "the study has no seed, so seed "
              + request().seed()
              + " was drawn; give it to repeat this design");
    }
    return sampling.designs(monitor);
  }

  @Override
  public void checkRunnable() {
    execution.executor().check(requireModel());
  }

  @Override
  public Map<String, Object> toMap() {
    return Description.of(file, sampling, model, analysisSection, execution);
  }

  @Override
  public Path defaultFolder(Path parent, Monitor monitor) throws IOException {
    requireModel();
    return claim().defaultFolder(parent, file.stem(), monitor);
  }

  @Override
  public StudyResult run(Path folder, RunOptions options, Monitor monitor) throws IOException {
    var campaign = new Campaign(requireModel(), execution, options, monitor);
    var layout = new Layout(folder);
    Claim claim = claim();
    // A new study is checked and drawn first, so that bad input leaves no folder behind.
    Optional<List<Design>> drawn =
        claim.inspect(layout).isEmpty() ? Optional.of(draw(campaign, monitor)) : Optional.empty();
    FolderLock lock = FolderLock.acquire(layout);
    try (lock) {
      Optional<Manifest> stored = claim.inspect(layout);
      boolean resumes =
          stored.isPresent() && claim.conflict(stored.get()).isEmpty() && hasStarted(layout);
      Contents contents;
      if (resumes) {
        new StoredStudy(layout, file.providers()).requireHandOver(execution.executorId());
        Contents loaded = Contents.load(layout, stored.get(), inputs(), monitor);
        contents =
            loaded.update(
                loaded.manifest().withSource(file.source()), storedText(loaded.manifest()));
      } else {
        if (stored.isPresent()
            && hasStarted(layout)
            && !new StoredStudy(layout, file.providers()).isWorthless()) {
          throw claim.refusal(layout, stored.get());
        }
        contents =
            start(layout, drawn.isPresent() ? drawn.get() : draw(campaign, monitor), monitor);
      }
      return new Publisher(file, analysis, monitor)
          .publish(contents, campaign.carryOut(contents, !resumes));
    }
  }

  private static boolean hasStarted(Layout layout) {
    return Files.exists(layout.design()) || Files.exists(layout.journal());
  }

  private List<Design> draw(Campaign campaign, Monitor monitor) throws IOException {
    campaign.verify();
    if (!sampling.seedGiven()) {
      monitor.info("seed " + request().seed() + " was drawn; the result folder keeps it");
    }
    return sampling.designs(monitor);
  }

  private Contents start(Layout layout, List<Design> designs, Monitor monitor) throws IOException {
    var manifest =
        new Manifest(
            file.source(),
            false,
            requireModel().responses(),
            Identity.of(file, model),
            sampling.provenance(designs.get(0)),
            List.of(),
            0);
    layout.supersede();
    return Contents.store(
        layout, manifest, storedText(manifest), inputs(), Plan.of(designs), monitor);
  }

  @Override
  public Path defaultAnalysisFolder(Path parent, Monitor monitor) throws IOException {
    return tableAnalysis(monitor).claim().defaultFolder(parent, file.stem(), monitor);
  }

  @Override
  public StudyResult analyze(Path table, Path folder, Monitor monitor) throws IOException {
    return tableAnalysis(monitor).analyze(table, new Layout(folder), false);
  }

  @Override
  public StudyResult analyzeAsGiven(Path table, Path folder, Monitor monitor) throws IOException {
    return tableAnalysis(monitor).analyze(table, new Layout(folder), true);
  }

  private String storedText(Manifest manifest) {
    return file.storedText(sampling.resolved(manifest.sampling()));
  }

  private Claim claim() {
    return new Claim(Identity.of(file, model), false, sampling.choices());
  }

  private TableAnalysis tableAnalysis(Monitor monitor) {
    return new TableAnalysis(
        file, model.map(ModelDefinition::responses), sampling, analysisSection, monitor);
  }

  private ModelDefinition requireModel() {
    return model.orElseThrow(
        () ->
            file.error(
                "the study has no 'model' section, so nothing can run. Add one, or export the inputs"
                    + " with 'umaxpro sample' and bring the results to 'umaxpro analyze'"));
  }
}
