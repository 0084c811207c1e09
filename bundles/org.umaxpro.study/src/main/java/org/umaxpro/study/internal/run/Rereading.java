package org.umaxpro.study.internal.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.api.model.RunOutput;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.study.internal.folder.FolderStore;
import org.umaxpro.study.internal.folder.Ledger;
import org.umaxpro.study.internal.folder.Outcome;

/** Gives a folder's runs their new or changed responses, from their kept work folders. */
public final class Rereading {
  private final FolderStore store;
  private final Ledger ledger;
  private final KeptOutput kept;
  private final Monitor monitor;
  private final List<Integer> toRepeat = new ArrayList<>();
  private final Map<Integer, String> stillFailing = new TreeMap<>();
  private @Nullable String refusal;
  private int completed;

  /** Prepares to read a store that was loaded with the model's present responses. */
  public Rereading(FolderStore store, ModelDefinition model, Monitor monitor) {
    this.store = store;
    this.ledger = store.ledger();
    this.kept = new KeptOutput(store, model);
    this.monitor = monitor;
  }

  /**
   * Reads what the runs lack.
   *
   * @param changed whether the responses have just changed, so that a run which failed on one may
   *     now succeed
   * @param howToRepeat if present, a change that no kept folder serves is refused with this advice,
   *     since it is more likely mistyped than worth every run again
   */
  public void readAll(boolean changed, Optional<String> howToRepeat) throws IOException {
    for (int run = 0; run < ledger.size(); run++) {
      boolean answered = ledger.answeringAttempt(run) > 0;
      if (!ledger.hasSucceeded(run)
          && (ledger.hasFailed(run)
              ? changed && (answered || kept.failedOnlyToRead(run))
              : answered)) {
        monitor.checkCancelled();
        monitor.progress("Reading", run, ledger.size());
        complete(run);
      }
    }
    if (changed && ledger.successes() == 0 && refusal != null && howToRepeat.isPresent()) {
      throw store
          .layout()
          .error(
              refusal
                  + ". The runs are untouched. Mend the response; or, if it is right, "
                  + howToRepeat.get()
                  + " makes every run again");
    }
    for (Map.Entry<Integer, String> failure : stillFailing.entrySet()) {
      kept.record(failure.getKey(), Outcome.failure(failure.getValue()));
    }
    report();
  }

  private void complete(int run) throws IOException {
    Set<String> lacking = store.lacking(run);
    try {
      Optional<RunOutput> output = kept.read(run, lacking);
      if (output.isPresent()) {
        kept.record(run, output.get());
      }
    } catch (RunFailedException e) {
      if (refusal == null) {
        refusal =
            String.join(", ", lacking)
                + " cannot be read from the kept output of run "
                + (run + 1)
                + ": "
                + e.reason();
      }
      if (ledger.hasFailed(run)) {
        stillFailing.put(run, e.reason());
      }
    }
    if (ledger.hasSucceeded(run)) {
      completed++;
    } else if (!ledger.hasFailed(run)) {
      toRepeat.add(run);
    }
  }

  private void report() {
    if (completed > 0) {
      monitor.info(
          "read the new or changed responses from the kept output of "
              + Figures.count(completed, "run"));
    }
    if (!toRepeat.isEmpty()) {
      monitor.warning(
          KeptOutput.list(toRepeat)
              + " must be made again, as "
              + (refusal == null
                  ? "no work folder is kept to read the new or changed responses from"
                  : "their work folders are gone or lack a response (" + refusal + ")"));
    }
  }
}
