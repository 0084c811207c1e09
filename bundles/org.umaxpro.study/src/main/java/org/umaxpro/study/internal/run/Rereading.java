package org.umaxpro.study.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.api.model.RunOutput;
import org.umaxpro.internal.run.SignalNotice;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.study.internal.folder.FolderStore;
import org.umaxpro.study.internal.folder.Identity;
import org.umaxpro.study.internal.folder.Ledger;
import org.umaxpro.study.internal.folder.Outcome;

/** Brings a folder's runs up to how a model now reads them, from their kept work folders. */
public final class Rereading {
  private static final int LISTED_RUNS = 20;

  private final FolderStore store;
  private final ModelDefinition model;
  private final Monitor monitor;
  private final Map<String, String> errata;
  private final Map<String, List<Integer>> unchecked = new TreeMap<>();
  private final List<Integer> toRepeat = new ArrayList<>();
  private @Nullable String refusal;
  private int completed;
  private int corrected;
  private boolean manifestStored;

  /** Prepares to read a store that was loaded with the model's present responses. */
  public Rereading(FolderStore store, ModelDefinition model, Monitor monitor) {
    this.store = store;
    this.model = model;
    this.monitor = monitor;
    this.errata =
        new TreeMap<>(
            Identity.predatesParts(store.manifest().identity()) ? model.errata() : Map.of());
    errata.keySet().removeIf(name -> !store.manifest().outputs().isCurrent(name, 0));
  }

  /**
   * Reads what the runs lack, and what release 1.0 may have misread.
   *
   * @param howToRepeat if present, a response that no kept folder gives is refused with this
   *     advice, since it is more likely mistyped than worth every run again
   * @return by response, why its stored values may still be wrong
   */
  public Map<String, String> readAll(Optional<String> howToRepeat) throws IOException {
    if (Identity.predatesParts(store.manifest().identity())) {
      withdrawSignalledRuns();
    }
    for (int run = 0; run < store.ledger().size(); run++) {
      if (store.ledger().answeringAttempt(run) > 0
          && !(store.ledger().hasSucceeded(run) && errata.isEmpty())) {
        monitor.checkCancelled();
        monitor.progress("Reading", run, store.ledger().size());
        check(run);
        complete(run);
      }
    }
    if (completed == 0 && refusal != null && howToRepeat.isPresent()) {
      throw store
          .layout()
          .error(
              refusal
                  + ". The runs are untouched. Mend the response; or, if it is right, "
                  + howToRepeat.get()
                  + " makes every run again");
    }
    report();
    Map<String, String> doubts = new TreeMap<>(store.manifest().outputs().doubts());
    unchecked.forEach(
        (name, runs) ->
            doubts.put(
                name,
                name
                    + " may be wrong in "
                    + list(runs)
                    + ", which release 1.0 stored: "
                    + errata.get(name)
                    + ". Their kept output could not correct it; use a new folder to make them again."));
    return doubts;
  }

  /** Release 1.0 took what a signalled step had written so far for its result. */
  private void withdrawSignalledRuns() throws IOException {
    if (!Files.isDirectory(store.layout().work())) {
      return;
    }
    List<Integer> withdrawn = new ArrayList<>();
    for (int run = 0; run < store.ledger().size(); run++) {
      if (store.ledger().hasSucceeded(run)) {
        Optional<String> notice = SignalNotice.in(workFolder(run).resolve(ExternalModel.STDERR));
        if (notice.isPresent()) {
          store.correct(run, Outcome.failure(SignalNotice.reason(notice.get())));
          withdrawn.add(run);
        }
      }
    }
    if (!withdrawn.isEmpty()) {
      monitor.warning(
          "release 1.0 stored a result for "
              + list(withdrawn)
              + ", although SLURM had signalled the program; that now counts as failed");
    }
  }

  private Path workFolder(int run) {
    Ledger ledger = store.ledger();
    return store.layout().work(ledger.attempt(run, ledger.answeringAttempt(run)));
  }

  private void check(int run) throws IOException {
    for (String name : errata.keySet()) {
      int column = store.ledger().responses().indexOf(name);
      try {
        Optional<RunOutput> output = read(run, Set.of(name));
        Double value =
            output.map(kept -> kept.responses().get(name)).filter(Double::isFinite).orElse(null);
        if (value == null) {
          unchecked.computeIfAbsent(name, key -> new ArrayList<>()).add(run);
        } else if (value != store.ledger().values(run)[column]) {
          record(run, RunOutput.of(Map.of(name, value)));
          corrected++;
        }
      } catch (RunFailedException e) {
        unchecked.computeIfAbsent(name, key -> new ArrayList<>()).add(run);
      }
    }
  }

  private void complete(int run) throws IOException {
    Set<String> lacking = store.lacking(run);
    if (lacking.isEmpty() || store.ledger().hasFailed(run)) {
      return;
    }
    try {
      Optional<RunOutput> output = read(run, lacking);
      if (output.isPresent()) {
        record(run, output.get());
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
    }
    if (store.ledger().hasSucceeded(run)) {
      completed++;
    } else {
      toRepeat.add(run);
    }
  }

  private Optional<RunOutput> read(int run, Set<String> names)
      throws IOException, RunFailedException {
    Path folder = workFolder(run);
    return model instanceof ExternalModel external && Files.isDirectory(folder)
        ? Optional.of(external.reread(folder, names))
        : Optional.empty();
  }

  private void record(int run, RunOutput output) throws IOException {
    // Records name their readings, so the manifest must know those first.
    if (!manifestStored) {
      store.update(store.manifest());
      manifestStored = true;
    }
    Ledger ledger = store.ledger();
    store.record(
        run,
        ledger.answeringAttempt(run),
        Outcome.partial(ledger.responses(), output.responses()::get, output.curves()));
  }

  private void report() {
    if (corrected > 0) {
      monitor.warning(
          "release 1.0 had misread "
              + Figures.count(corrected, "stored value")
              + ", now corrected from the kept output: "
              + String.join("; ", new LinkedHashSet<>(errata.values())));
    }
    if (completed > 0) {
      monitor.info(
          "read the new or changed responses from the kept output of "
              + Figures.count(completed, "run"));
    }
    if (!toRepeat.isEmpty()) {
      monitor.warning(
          list(toRepeat)
              + " must be made again, as "
              + (refusal == null
                  ? "no work folder is kept to read the new or changed responses from"
                  : "their work folders are gone or lack a response (" + refusal + ")"));
    }
  }

  private static String list(List<Integer> runs) {
    String numbers =
        runs.stream()
            .limit(LISTED_RUNS)
            .map(run -> String.valueOf(run + 1))
            .collect(Collectors.joining(", "));
    return (runs.size() == 1 ? "run " : "runs ")
        + numbers
        + (runs.size() > LISTED_RUNS ? " and " + (runs.size() - LISTED_RUNS) + " more" : "");
  }
}
