package org.umaxpro.study.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.model.ModelDefinition;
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
import org.umaxpro.study.internal.folder.Outcome;
import org.umaxpro.study.internal.folder.Outputs;
import org.umaxpro.study.internal.run.Engine;
import org.umaxpro.study.internal.table.ResultTable;
import org.umaxpro.study.internal.table.TableImport;

/** Makes a result folder from a table of runs that were made elsewhere. */
record TableAnalysis(Definition study, Optional<Sampling> sampling, Monitor monitor) {
  StudyResult analyze(Path table, Layout layout, boolean asGiven) throws IOException {
    var claim = new FolderClaim(study, sampling, true);
    claim.require(layout);
    var results =
        ResultTable.read(
            study.providers().tables(),
            table,
            study.inputs().variables(),
            study.model().map(ModelDefinition::responses),
            monitor);
    study.questions(results.responses());
    Sampling design =
        sampling.orElseThrow(
            () ->
                study.error(
                    "the number of runs is missing; " + study.words(Definition.Remedy.GIVE_SIZE)));
    var reader = new TableImport(results, study.inputs(), design, monitor);
    Optional<FolderStore> earlier = load(layout);
    TableImport.Imported imported =
        asGiven
            ? reader.asGiven()
            : storedDesign(earlier, design).map(reader::matched).orElseGet(reader::matched);
    Ledger ledger = imported.ledger();
    var manifest =
        new Manifest(
            study.source(),
            true,
            Outputs.of(results.responses()),
            claim.identity(),
            imported.provenance(),
            imported.extensions(),
            0);
    try (Engine engine =
        FolderLock.acquire(layout)
            .handOver(
                lock -> {
                  claim.require(layout);
                  earlier.ifPresent(store -> warnOfDroppedRuns(store.ledger(), ledger));
                  return new Engine(
                      study,
                      Optional.empty(),
                      Optional.empty(),
                      replace(layout, manifest, ledger),
                      lock,
                      monitor);
                })) {
      return engine.result();
    }
  }

  private FolderStore replace(Layout layout, Manifest manifest, Ledger ledger) throws IOException {
    Files.deleteIfExists(layout.journal());
    FolderStore store = FolderStore.create(layout, manifest, study, ledger.plan());
    store.bufferRecords();
    for (int run = 0; run < ledger.size(); run++) {
      store.ledger().setInputs(run, ledger.inputs(run));
      double[] values = ledger.values(run);
      if (ledger.hasSucceeded(run)) {
        store.correct(
            run, Outcome.of(ledger.responses(), name -> values[ledger.responses().indexOf(name)]));
      } else if (ledger.hasFailed(run)) {
        store.correct(run, Outcome.failure(ledger.reason(run)));
      }
    }
    return store;
  }

  /** Finds the study's design in the target folder, or in the one whose study.yaml this is. */
  private Optional<FolderStore> storedDesign(Optional<FolderStore> earlier, Sampling design)
      throws IOException {
    Optional<FolderStore> found = earlier;
    if (study instanceof StudyFile file) {
      var own = new Layout(file.path().resolveSibling(""));
      found = own.study().equals(file.path()) ? load(own).or(() -> earlier) : earlier;
    }
    return found.filter(
        store ->
            store.manifest().hasDrawnDesign()
                && store.manifest().designConflict(design.choices(), "").isEmpty());
  }

  private Optional<FolderStore> load(Layout layout) throws IOException {
    Optional<Manifest> manifest = Manifest.find(layout);
    if (manifest.isEmpty() || !Files.exists(layout.design())) {
      return Optional.empty();
    }
    try {
      return Optional.of(FolderStore.load(layout, manifest.get(), study, Monitor.NONE));
    } catch (InvalidInputException halfReplaced) {
      // The table has all that the folder had, so the design can be drawn again.
      return Optional.empty();
    }
  }

  private void warnOfDroppedRuns(Ledger before, Ledger now) {
    long dropped =
        IntStream.range(0, before.size())
            .filter(
                run -> before.hasSucceeded(run) && (run >= now.size() || !now.isSettled(run, 0)))
            .count();
    if (dropped > 0) {
      monitor.warning(
          "this table replaces the one analysed before, and lacks "
              + Figures.count(dropped, "run")
              + " of that; to use both, join their rows in one file");
    }
  }
}
