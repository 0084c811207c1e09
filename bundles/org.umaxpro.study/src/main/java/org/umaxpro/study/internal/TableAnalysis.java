package org.umaxpro.study.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.study.internal.file.AnalysisSection;
import org.umaxpro.study.internal.file.Sampling;
import org.umaxpro.study.internal.file.StudyFile;
import org.umaxpro.study.internal.folder.Contents;
import org.umaxpro.study.internal.folder.FolderLock;
import org.umaxpro.study.internal.folder.Identity;
import org.umaxpro.study.internal.folder.Layout;
import org.umaxpro.study.internal.folder.Ledger;
import org.umaxpro.study.internal.folder.Manifest;
import org.umaxpro.study.internal.run.Publisher;
import org.umaxpro.study.internal.run.State;
import org.umaxpro.study.internal.table.ResultTable;
import org.umaxpro.study.internal.table.TableImport;

/**
 * Makes a result folder from a table of runs that were made elsewhere.
 *
 * @param responses the model's; empty if the table names them
 */
record TableAnalysis(
    StudyFile file,
    Optional<List<String>> responses,
    Sampling sampling,
    AnalysisSection analysis,
    Monitor monitor) {

  Claim claim() {
    return new Claim(Identity.of(file, Optional.empty()), true, sampling.choices());
  }

  StudyResult analyze(Path table, Layout layout, boolean asGiven) throws IOException {
    Claim claim = claim();
    claim.require(layout);
    var results = ResultTable.read(table, file.variables(), responses, monitor);
    Analysis wanted = analysis.of(results.responses());
    var reader = new TableImport(results, file.inputs(), sampling, monitor);
    Optional<Contents> earlier = load(layout);
    TableImport.Imported imported =
        asGiven
            ? reader.asGiven()
            : storedDesign(earlier).map(reader::matched).orElseGet(reader::matched);
    Ledger ledger = imported.ledger();
    var manifest =
        new Manifest(
            file.source(),
            true,
            results.responses(),
            claim.identity(),
            imported.provenance(),
            imported.extensions(),
            0);
    FolderLock lock = FolderLock.acquire(layout);
    try (lock) {
      claim.require(layout);
      earlier.ifPresent(contents -> warnOfDroppedRuns(contents.ledger(), ledger));
      String text = file.storedText(sampling.resolved(manifest.sampling()));
      Contents contents = Contents.replace(layout, manifest, text, ledger);
      return new Publisher(file, wanted, monitor).publish(contents, State.of(ledger));
    }
  }

  /** Finds the study's design in the target folder, or in the one whose study.yaml this is. */
  private Optional<Contents> storedDesign(Optional<Contents> earlier) throws IOException {
    var own = new Layout(file.path().resolveSibling(""));
    Optional<Contents> found =
        own.study().equals(file.path()) ? load(own).or(() -> earlier) : earlier;
    return found.filter(
        contents ->
            contents.manifest().hasDrawnDesign()
                && contents.manifest().designConflict(sampling.choices()).isEmpty());
  }

  private Optional<Contents> load(Layout layout) throws IOException {
    Optional<Manifest> manifest = Manifest.find(layout);
    if (manifest.isEmpty() || !Files.exists(layout.design())) {
      return Optional.empty();
    }
    try {
      return Optional.of(Contents.load(layout, manifest.get(), file.inputs(), Monitor.NONE));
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
