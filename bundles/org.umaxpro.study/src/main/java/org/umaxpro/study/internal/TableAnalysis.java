package org.umaxpro.study.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.study.internal.definition.Definition;
import org.umaxpro.study.internal.definition.Sampling;
import org.umaxpro.study.internal.file.StudyFile;
import org.umaxpro.study.internal.folder.FolderLock;
import org.umaxpro.study.internal.folder.FolderStore;
import org.umaxpro.study.internal.folder.Layout;
import org.umaxpro.study.internal.folder.Ledger;
import org.umaxpro.study.internal.folder.Manifest;
import org.umaxpro.study.internal.folder.Outputs;
import org.umaxpro.study.internal.folder.Plan;
import org.umaxpro.study.internal.run.Engine;
import org.umaxpro.study.internal.table.Batches;
import org.umaxpro.study.internal.table.Draft;
import org.umaxpro.study.internal.table.ResultTable;
import org.umaxpro.study.internal.table.TableImport;

/** Adds tables of runs that were made elsewhere to a result folder, and analyses all its runs. */
final class TableAnalysis {
  private final Definition study;
  private final Optional<Sampling> sampling;
  private final boolean asGiven;
  private final Monitor monitor;
  private final FolderClaim claim;

  /** What a folder starts from, and what the tables change. */
  private record Prepared(Manifest manifest, Plan plan, Draft draft) {}

  TableAnalysis(Definition study, Optional<Sampling> sampling, boolean asGiven, Monitor monitor) {
    this.study = study;
    this.sampling = sampling;
    this.asGiven = asGiven;
    this.monitor = new WarnOnce(monitor);
    this.claim = new FolderClaim(study, sampling, true);
  }

  StudyResult analyze(List<Path> files, Layout layout) throws IOException {
    if (files.isEmpty()) {
      throw study.error("there is no table of results to analyse");
    }
    claim.require(layout);
    // A new folder is made only for tables that are accepted.
    Optional<Prepared> fresh = hasRuns(layout) ? Optional.empty() : Optional.of(prepareNew(files));
    try (Engine engine =
        FolderLock.acquire(layout)
            .handOver(
                lock ->
                    new Engine(
                        study,
                        Optional.empty(),
                        Optional.empty(),
                        store(files, layout, fresh),
                        lock,
                        monitor))) {
      return engine.result();
    }
  }

  private FolderStore store(List<Path> files, Layout layout, Optional<Prepared> fresh)
      throws IOException {
    claim.require(layout);
    boolean resumes = hasRuns(layout);
    Prepared prepared =
        resumes ? prepareMore(files, layout) : fresh.isPresent() ? fresh.get() : prepareNew(files);
    FolderStore store =
        resumes
            ? FolderStore.load(layout, prepared.manifest(), study, Monitor.NONE)
            : FolderStore.create(layout, prepared.manifest(), study, prepared.plan());
    try {
      store.update(store.manifest());
      store.bufferRecords();
      prepared.draft().applyTo(store);
      store.storeDefinition(study);
      return store;
    } catch (IOException | RuntimeException e) {
      store.close();
      throw e;
    }
  }

  private static boolean hasRuns(Layout layout) throws IOException {
    return Manifest.find(layout).isPresent()
        && (Files.exists(layout.design()) || Files.exists(layout.journal()));
  }

  private Prepared prepareMore(List<Path> files, Layout layout) throws IOException {
    Manifest stored = Manifest.read(layout);
    Ledger before = FolderStore.load(layout, stored, study, monitor).ledger();
    var batches = new Batches(files, study, given(before), monitor);
    List<String> responses = batches.responses();
    Manifest manifest =
        stored
            .withSource(study.source())
            .withOutputs(Outputs.of(responses).withUnits(stored.outputs().units()));
    Ledger ledger =
        responses.equals(stored.responses())
            ? before
            : FolderStore.load(layout, manifest, study, Monitor.NONE).ledger();

    var draft = new Draft(manifest, ledger);
    if (manifest.size() == 0
        && !asGiven
        && sampling.filter(Sampling::seedGiven).isPresent()
        && batches.tables().stream().anyMatch(this::hasDesignRows)) {
      List<Design> designs = sampling.get().designs(monitor);
      draft.addDesign(designs, sampling.get().provenance(designs.get(0)));
    }
    batches.enter(draft, asGiven);
    if (draft.earlier().remain() || study.reliability().isPresent()) {
      claim.checkChanges(layout, true, monitor);
    }
    // Each round of a method brings only its own runs.
    int lacking = draft.earlier().unmentionedRuns();
    if (lacking > 0 && study.reliability().isEmpty()) {
      monitor.warning(
          "this batch lacks "
              + Figures.count(lacking, "run")
              + " that "
              + layout.root()
              + " has from earlier tables. Batches add up, so all count; to start afresh, use another folder");
    }
    return new Prepared(manifest, ledger.plan(), draft);
  }

  /** Returns the responses for which some run has a value. */
  private static List<String> given(Ledger ledger) {
    return IntStream.range(0, ledger.responses().size())
        .filter(
            r ->
                IntStream.range(0, ledger.size())
                    .anyMatch(run -> !Double.isNaN(ledger.values(run)[r])))
        .mapToObj(ledger.responses()::get)
        .toList();
  }

  private Prepared prepareNew(List<Path> files) throws IOException {
    var batches = new Batches(files, study, List.of(), monitor);
    var manifest =
        new Manifest(
            study.source(),
            true,
            Outputs.of(batches.responses()),
            claim.identity(),
            Manifest.NO_DESIGN,
            List.of(),
            0);
    Optional<ResultTable> sample =
        batches.tables().stream().filter(this::hasDesignRows).findFirst();
    Optional<Prepared> planned =
        asGiven || sample.isEmpty() ? Optional.empty() : onDesign(manifest, sample.get());
    Prepared prepared = planned.orElseGet(() -> starting(manifest, Plan.NONE));
    batches.enter(prepared.draft(), asGiven);
    return prepared;
  }

  private boolean hasDesignRows(ResultTable table) {
    boolean restricted =
        sampling.stream().flatMap(own -> own.imported().stream()).anyMatch(Design::isRestricted);
    return table.hasRole(Runs.DESIGN) || (restricted && table.hasRole(Plan.CHOSEN));
  }

  private Prepared starting(Manifest manifest, Plan plan) {
    return new Prepared(
        manifest,
        plan,
        new Draft(manifest, new Ledger(study.inputs(), manifest.responses(), plan)));
  }

  /** Starts from the study's design; empty if the table has to stand for itself. */
  private Optional<Prepared> onDesign(Manifest manifest, ResultTable table) throws IOException {
    if (sampling.filter(Sampling::seedGiven).isEmpty()) {
      if (!table.hasAllInputs() && sampling.isPresent()) {
        throw table.error(
            "the study has no seed and the table lacks inputs, so these runs are unknown. Give the"
                + " seed that 'sample' reported, or add a column for each variable");
      }
      sampling.ifPresent(
          unseeded ->
              monitor.warning(
                  "the study has no seed, so the table's inputs are taken as they are, and a lost row goes"
                      + " unnoticed. Give the seed that 'sample' reported to have them checked"));
      return Optional.empty();
    }
    Optional<FolderStore> own = ownFolder(sampling.get());
    Prepared prepared;
    if (own.isPresent()) {
      Manifest stored = own.get().manifest();
      Plan plan = own.get().ledger().plan();
      prepared =
          starting(
              manifest.withSampling(stored.sampling()).withExtensions(stored.extensions()),
              own.get().ledger().size() == plan.size() ? plan : Plan.of(plan.designs()));
    } else {
      List<Design> designs = sampling.get().designs(monitor);
      prepared =
          starting(
              manifest.withSampling(sampling.get().provenance(designs.get(0))), Plan.of(designs));
    }
    if (!TableImport.isAnotherHypercube(table, study.inputs(), prepared.draft().ledger())) {
      return Optional.of(prepared);
    }
    monitor.warning(
        "the table's inputs are not the design of the study's sampling section, but they are a"
            + " whole Latin hypercube of its distributions, so they are taken as they are");
    return Optional.empty();
  }

  /**
   * Finds the folder whose study.yaml this is. Its design may have grown, or be an earlier
   * release's.
   */
  private Optional<FolderStore> ownFolder(Sampling design) throws IOException {
    if (!(study instanceof StudyFile file)) {
      return Optional.empty();
    }
    var layout = new Layout(file.path().resolveSibling(""));
    Optional<Manifest> manifest =
        layout.study().equals(file.path()) && Files.exists(layout.design())
            ? Manifest.find(layout)
            : Optional.empty();
    return manifest
            .filter(
                found ->
                    found.hasDrawnDesign() && found.designConflict(design.choices(), "").isEmpty())
            .isPresent()
        ? Optional.of(FolderStore.load(layout, manifest.get(), study, Monitor.NONE))
        : Optional.empty();
  }
}
