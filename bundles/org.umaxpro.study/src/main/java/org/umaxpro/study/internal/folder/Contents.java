package org.umaxpro.study.internal.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.internal.file.DurableFiles;

/** A result folder, loaded: its manifest, and the state of its runs. */
public record Contents(
    Layout layout, Manifest manifest, Ledger ledger, JournalReader.Extent journal) {

  /** Reads the design and the journal. It changes nothing. */
  public static Contents load(Layout layout, Manifest stored, InputModel inputs, Monitor monitor)
      throws IOException {
    if (!Files.exists(layout.design())) {
      throw layout.error(
          Files.exists(layout.journal())
              ? "design.csv is missing, and is never drawn again. Restore it, or use another folder"
              : "the study ended before its design was stored; run it again");
    }
    Plan plan = Plan.read(layout.design(), inputs.variables(), monitor);
    Manifest manifest = stored;
    List<Integer> steps = stored.extensions();
    // The manifest is written first, so a crash can leave it one extension ahead.
    if (!steps.isEmpty() && plan.size() < stored.size() * stored.replicates()) {
      manifest = stored.withExtensions(steps.subList(0, steps.size() - 1));
    }
    if (!manifest.fromTable() && plan.size() != manifest.size() * manifest.replicates()) {
      throw new InvalidInputException(
          Location.of(layout.design()),
          "this has "
              + plan.size()
              + " points, but the study has "
              + manifest.size() * manifest.replicates()
              + " runs. Restore it, or use another folder");
    }
    var ledger = new Ledger(inputs, manifest.responses(), plan);
    return new Contents(
        layout, manifest, ledger, JournalReader.read(layout.journal(), ledger, manifest, monitor));
  }

  /** Stores a new or grown design, and applies the runs that the folder has. */
  public static Contents store(
      Layout layout,
      Manifest manifest,
      String studyText,
      InputModel inputs,
      Plan plan,
      Monitor monitor)
      throws IOException {
    var ledger = new Ledger(inputs, manifest.responses(), plan);
    JournalReader.Extent journal = JournalReader.read(layout.journal(), ledger, manifest, monitor);
    var contents = new Contents(layout, manifest, ledger, journal).update(manifest, studyText);
    layout.clearResults();
    plan.write(layout.design(), inputs.variables());
    return contents;
  }

  /** Replaces all that the folder holds by runs that were made elsewhere. */
  public static Contents replace(Layout layout, Manifest manifest, String studyText, Ledger ledger)
      throws IOException {
    var contents =
        new Contents(layout, manifest, ledger, JournalReader.Extent.EMPTY)
            .update(manifest, studyText);
    layout.clearResults();
    ledger.plan().write(layout.design(), ledger.variables());
    var format = new JournalFormat(ledger.variables(), ledger.responses());
    DurableFiles.write(
        layout.journal(),
        out -> {
          for (int run = 0; run < ledger.size(); run++) {
            Outcome outcome = ledger.outcome(run);
            if (outcome != null) {
              out.write(format.line(run + 1, 1, ledger.inputs(run), outcome));
            }
          }
        });
    return contents;
  }

  /** Stores the manifest, and the study as it is about to be run. */
  public Contents update(Manifest changed, String studyText) throws IOException {
    changed.write(layout);
    DurableFiles.writeText(layout.study(), out -> out.write(studyText));
    return new Contents(layout, changed, ledger, journal);
  }

  /** Marks the failed runs as still to be made, so that a later call collects them too. */
  public Contents reopenFailures() throws IOException {
    Manifest changed = manifest.withRetryBefore(journal.lines());
    changed.write(layout);
    ledger.reopenFailures();
    return new Contents(layout, changed, ledger, journal);
  }
}
