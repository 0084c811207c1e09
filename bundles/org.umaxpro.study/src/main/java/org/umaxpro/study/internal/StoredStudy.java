package org.umaxpro.study.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
import org.umaxpro.api.model.Curve;
import org.umaxpro.api.study.ResultFolder;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.api.study.StudyStatus;
import org.umaxpro.api.study.StudyStatus.State;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.study.internal.definition.Definition;
import org.umaxpro.study.internal.definition.Execution;
import org.umaxpro.study.internal.definition.Providers;
import org.umaxpro.study.internal.file.StudyFile;
import org.umaxpro.study.internal.folder.CurveFiles;
import org.umaxpro.study.internal.folder.DerivedFiles;
import org.umaxpro.study.internal.folder.FolderLock;
import org.umaxpro.study.internal.folder.FolderStore;
import org.umaxpro.study.internal.folder.Identity;
import org.umaxpro.study.internal.folder.Layout;
import org.umaxpro.study.internal.folder.Manifest;
import org.umaxpro.study.internal.folder.Store;
import org.umaxpro.study.internal.folder.StoredSurrogates;
import org.umaxpro.study.internal.run.Campaign;
import org.umaxpro.study.internal.run.Engine;
import org.umaxpro.study.internal.run.Status;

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
    return study().questions(manifest.responses()).analysis().withSeed(manifest.seed());
  }

  @Override
  public Runs runs() throws IOException {
    Definition study = study();
    return runs(study, load(study));
  }

  private static Runs runs(Definition study, Store store) {
    return store.ledger().toRuns(study.questions(store.manifest().responses()).derived());
  }

  @Override
  public Optional<Curve> curve(String response, int number) throws IOException {
    return new CurveFiles(layout, Manifest.read(layout).outputs()).read(response, number - 1);
  }

  @Override
  public StudyStatus progress() throws IOException {
    Definition study = study();
    boolean running = FolderLock.isHeld(layout);
    FolderStore store = load(study);
    Runs runs = runs(study, store);
    boolean complete = runs.count(Runs.Status.MISSING) == 0;
    int active = complete ? 0 : countActive(study);
    State state;
    if (running) {
      state = State.RUNNING;
    } else if (complete) {
      // Only its summary shows that a method wants no further runs.
      boolean ended = study.reliability().isEmpty() || "finished".equals(summary().get("state"));
      state = ended ? State.FINISHED : State.INCOMPLETE;
    } else if (active > 0) {
      state = State.WAITING;
    } else {
      state = Campaign.hasFalseStart(store.ledger(), 0) ? State.STOPPED : State.INCOMPLETE;
    }
    return new Status(study.name(), state, store.manifest(), runs, active);
  }

  @Override
  public Map<String, Object> status() throws IOException {
    return progress().toMap();
  }

  /**
   * Returns whether another study may take the folder: it has no result, and none is on its way.
   */
  boolean isWorthless() throws IOException {
    Manifest manifest = Manifest.read(layout);
    if (manifest.fromTable() || manifest.source().isEmpty()) {
      return false;
    }
    Definition study = study();
    FolderStore store = load(study);
    boolean neverRan =
        store.isBlank() && !Files.exists(layout.work()) && !Files.exists(layout.executors());
    // Runs that fail on a new response have not lost their others.
    boolean allFailed = Campaign.hasFalseStart(store.ledger(), 0) && !store.ledger().hasAnswers();
    return neverRan || (allFailed && countActive(study) == 0);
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
  public Engine open(RunOptions options, Monitor monitor) throws IOException {
    return FolderLock.acquire(layout).handOver(lock -> open(study(), options, true, lock, monitor));
  }

  private Engine open(
      Definition study, RunOptions options, boolean runs, FolderLock lock, Monitor monitor)
      throws IOException {
    Manifest manifest = Manifest.read(layout);
    return new Opening(
            study, Optional.empty(), options.withRunsElsewhere(manifest.fromTable()), monitor)
        .stored(layout, manifest, lock, runs && !options.runsElsewhere());
  }

  @Override
  public StudyResult analyze(Monitor monitor) throws IOException {
    try (Engine engine =
        FolderLock.acquire(layout).handOver(lock -> openToAnalyze(lock, monitor))) {
      return engine.result();
    }
  }

  /** The model adds to an analysis, but the runs stand without it. */
  private Engine openToAnalyze(FolderLock lock, Monitor monitor) throws IOException {
    Definition study = study();
    try {
      return open(study, RunOptions.defaults(), false, lock, monitor);
    } catch (InvalidInputException modelIsGone) {
      Manifest manifest = Manifest.read(layout);
      var store = FolderStore.load(layout, manifest, study, monitor);
      if (Identity.predatesParts(manifest.identity())) {
        monitor.warning(
            "release 1.0 misread some solvers' output, and these runs could not be checked for that: "
                + modelIsGone.getMessage());
      }
      return new Engine(study, Optional.empty(), Optional.empty(), store, lock, monitor);
    }
  }

  @Override
  public StudyResult extend(int added, RunOptions options, Monitor monitor) throws IOException {
    if (added < 1) {
      throw new InvalidInputException(
          "the number of runs to add is " + added + ", but must be at least 1");
    }
    try (Engine engine = open(options, monitor)) {
      if (wasInterruptedAdding(added, engine)) {
        monitor.info("finishing the last extension, which was interrupted, instead of adding more");
      } else {
        engine.extendTo((int) Math.min(Integer.MAX_VALUE, (long) engine.manifest().size() + added));
      }
      return engine.run();
    }
  }

  private boolean wasInterruptedAdding(int added, Engine engine) throws IOException {
    List<Integer> steps = engine.manifest().extensions();
    return !steps.isEmpty()
        && steps.get(steps.size() - 1) == added
        && (engine.ledger().unsettled(study().execution().retries()).length > 0
            || !Files.exists(layout.summary()));
  }

  @Override
  public int cancel() throws IOException {
    int cancelled = 0;
    if (Manifest.read(layout).source().isPresent()) {
      Execution execution = study().execution();
      return execution.executor().cancel(layout.executor(execution.executorId()));
    }
    for (String id : layout.executorIds()) {
      cancelled += Execution.named(id, providers).executor().cancel(layout.executor(id));
    }
    return cancelled;
  }

  private int countActive(Definition study) throws IOException {
    Execution execution = study.execution();
    return execution.executor().countActive(layout.executor(execution.executorId()));
  }

  private Definition study() throws IOException {
    Path source =
        Manifest.read(layout)
            .source()
            .orElseThrow(
                () ->
                    layout.error(
                        "a program built this study in code, so only that program can open it. Once it has finished, report.html and summary.json have its results"));
    return StudyFile.stored(layout.study(), source, providers);
  }

  /** Loads the folder to read it, which opens no file for longer than the call. */
  private FolderStore load(Definition study) throws IOException {
    return FolderStore.load(layout, Manifest.read(layout), study, Monitor.NONE);
  }
}
