package org.umaxpro.study.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.analysis.Surrogate;
import org.umaxpro.api.analysis.SurrogateFitter;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.study.ResultFolder;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.api.study.SamplingOverrides;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.study.internal.file.Execution;
import org.umaxpro.study.internal.file.Providers;
import org.umaxpro.study.internal.file.Sampling;
import org.umaxpro.study.internal.file.StudyFile;
import org.umaxpro.study.internal.file.StudyLimits;
import org.umaxpro.study.internal.folder.Contents;
import org.umaxpro.study.internal.folder.DerivedFiles;
import org.umaxpro.study.internal.folder.FolderLock;
import org.umaxpro.study.internal.folder.Identity;
import org.umaxpro.study.internal.folder.Layout;
import org.umaxpro.study.internal.folder.Ledger;
import org.umaxpro.study.internal.folder.Manifest;
import org.umaxpro.study.internal.folder.Plan;
import org.umaxpro.study.internal.folder.StoredSurrogates;
import org.umaxpro.study.internal.run.Campaign;
import org.umaxpro.study.internal.run.Overview;
import org.umaxpro.study.internal.run.Publisher;
import org.umaxpro.study.internal.run.State;

/** A result folder, opened without its study file. */
final class StoredStudy implements ResultFolder {
  private final Layout layout;
  private final Providers providers;

  StoredStudy(Layout layout, Providers providers) {
    this.layout = layout;
    this.providers = providers;
  }

  @Override
  public InputModel inputs() throws IOException {
    return study().inputs();
  }

  @Override
  public Analysis analysis() throws IOException {
    Manifest manifest = Manifest.read(layout);
    return study().analysis(Monitor.NONE).of(manifest.responses()).withSeed(manifest.seed());
  }

  @Override
  public Runs runs() throws IOException {
    return load(study(), Monitor.NONE).ledger().toRuns();
  }

  @Override
  public Map<String, Object> status() throws IOException {
    StudyFile file = study();
    boolean running = FolderLock.isHeld(layout);
    Contents contents = load(file, Monitor.NONE);
    Ledger ledger = contents.ledger();
    Runs runs = ledger.toRuns();
    boolean complete = runs.count(Runs.Status.MISSING) == 0;
    int active = complete ? 0 : countActive(file);
    State state;
    if (running || complete) {
      state = running ? State.RUNNING : State.FINISHED;
    } else if (active > 0) {
      state = State.WAITING;
    } else {
      state = Campaign.hasFalseStart(ledger, 0) ? State.STOPPED : State.INCOMPLETE;
    }
    Map<String, Object> status = Overview.of(file.name(), state, contents.manifest(), runs);
    status.put("active", active);
    return status;
  }

  /**
   * Returns whether another study may take the folder: it has no result, and none is on its way.
   */
  boolean isWorthless() throws IOException {
    StudyFile file = study();
    Contents contents = load(file, Monitor.NONE);
    Ledger ledger = contents.ledger();
    boolean neverRan =
        contents.journal().lines() == 0
            && !Files.exists(layout.work())
            && !Files.exists(layout.executors());
    return !contents.manifest().fromTable()
        && (neverRan || (Campaign.hasFalseStart(ledger, 0) && countActive(file) == 0));
  }

  @Override
  public Map<String, Object> summary() throws IOException {
    return Files.exists(layout.summary())
        ? Tree.map(DerivedFiles.read(layout.summary()))
        : Map.of();
  }

  @Override
  public Map<String, Surrogate> surrogates() throws IOException {
    SurrogateFitter fitter =
        providers
            .fitter()
            .orElseThrow(() -> layout.error("predicting needs the surrogate bundle; install it"));
    return StoredSurrogates.read(layout, inputs(), fitter);
  }

  @Override
  public StudyResult analyze(Monitor monitor) throws IOException {
    FolderLock lock = FolderLock.acquire(layout);
    try (lock) {
      StudyFile file = study();
      Contents contents = load(file, monitor);
      Analysis analysis = file.analysis(monitor).of(contents.manifest().responses());
      return new Publisher(file, analysis, monitor).publish(contents, State.of(contents.ledger()));
    }
  }

  @Override
  public StudyResult extend(int added, RunOptions options, Monitor monitor) throws IOException {
    if (added < 1) {
      throw new InvalidInputException(
          "the number of runs to add is " + added + ", but must be at least 1");
    }
    FolderLock lock = FolderLock.acquire(layout);
    try (lock) {
      StudyFile file = study();
      Contents contents = load(file, monitor);
      if (contents.manifest().fromTable()) {
        return addForElsewhere(file, contents, added, monitor);
      }
      ModelDefinition model = unchangedModel(file, contents.manifest());
      Execution execution = file.execution();
      var publisher = new Publisher(file, file.analysis(monitor).of(model.responses()), monitor);
      var campaign = new Campaign(model, execution, options, monitor);
      boolean resumes = wasInterruptedAdding(added, contents, execution);
      if (resumes) {
        monitor.info("finishing the last extension, which was interrupted, instead of adding more");
      } else {
        campaign.verify();
        contents = grow(file, contents, added, monitor);
      }
      return publisher.publish(contents, campaign.carryOut(contents, !resumes));
    }
  }

  /** Adds points to a folder made from a table. They are missing until a fuller table comes. */
  private StudyResult addForElsewhere(StudyFile file, Contents contents, int added, Monitor monitor)
      throws IOException {
    if (!contents.manifest().hasDrawnDesign()) {
      throw layout.error(
          "its inputs were taken as given, so it cannot grow in place. Export more with 'umaxpro sample STUDY --extend "
              + layout.design()
              + " -n N', where N is a replicate's new total, and analyse all the runs with --as-given");
    }
    Contents grown =
        wasInterruptedAdding(added, contents, file.execution())
            ? contents
            : grow(file, contents, added, monitor);
    monitor.warning(
        "the new runs are the rows marked missing in "
            + layout.runs()
            + ". Make them, fill them into a copy of that file, and give it to 'umaxpro analyze STUDY'");
    Analysis analysis = file.analysis(monitor).of(grown.manifest().responses());
    return new Publisher(file, analysis, monitor).publish(grown, State.of(grown.ledger()));
  }

  private ModelDefinition unchangedModel(StudyFile file, Manifest manifest) {
    Optional<ModelDefinition> model = file.defineModel();
    Optional<String> conflict = manifest.conflict(Identity.of(file, model), false);
    if (conflict.isPresent()) {
      throw layout.error("this study cannot grow: " + conflict.get() + ". Undo the change first");
    }
    return model.orElseThrow();
  }

  private boolean wasInterruptedAdding(int added, Contents contents, Execution execution) {
    List<Integer> steps = contents.manifest().extensions();
    return !steps.isEmpty()
        && steps.get(steps.size() - 1) == added
        && (contents.ledger().unsettled(execution.retries()).length > 0
            || !Files.exists(layout.summary()));
  }

  private Contents grow(StudyFile file, Contents contents, int added, Monitor monitor)
      throws IOException {
    Manifest manifest = contents.manifest();
    long total = (long) manifest.size() + added;
    StudyLimits.checkRuns(
        total * manifest.replicates(), file.variables().size() + manifest.responses().size());
    var overrides = SamplingOverrides.none().withSize((int) total).withSeed(manifest.seed());
    Sampling sampling = file.samplingToExtend(overrides, monitor);
    Plan plan = contents.ledger().plan();
    List<Design> grown =
        sampling.sampler().extendReplicates(sampling.request(), plan.designs(), monitor);
    List<Integer> steps = new ArrayList<>(manifest.extensions());
    steps.add(added);
    String text = layout.studyText();
    return Contents.store(
        layout, manifest.withExtensions(steps), text, file.inputs(), plan.grownTo(grown), monitor);
  }

  @Override
  public int cancel() throws IOException {
    Execution execution = study().execution();
    return execution.executor().cancel(layout.executor(execution.executorId()));
  }

  /** Refuses another executor while this one still has runs, which would share their folders. */
  void requireHandOver(String executorId) throws IOException {
    if (Files.exists(layout.executors())
        && !Files.exists(layout.executor(executorId))
        && countActive(study()) > 0) {
      throw layout.error(
          "its runs are still with another executor. Collect them with that one first, or end them with 'umaxpro cancel'");
    }
  }

  private int countActive(StudyFile file) throws IOException {
    Execution execution = file.execution();
    return execution.executor().countActive(layout.executor(execution.executorId()));
  }

  private StudyFile study() throws IOException {
    return new StudyFile(
        layout.study(), Manifest.read(layout).source(), Map.of(), providers, Monitor.NONE);
  }

  private Contents load(StudyFile file, Monitor monitor) throws IOException {
    return Contents.load(layout, Manifest.read(layout), file.inputs(), monitor);
  }
}
