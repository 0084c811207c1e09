package org.umaxpro.study.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.api.model.RunOutput;
import org.umaxpro.internal.run.SignalNotice;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.study.internal.folder.FolderStore;
import org.umaxpro.study.internal.folder.Outcome;

/** Corrects what release 1.0 may have stored wrongly, when its folder is first opened. */
public final class Errata {
  private final FolderStore store;
  private final KeptOutput kept;
  private final Monitor monitor;
  private final Map<String, String> reasons;
  private final Map<String, List<Integer>> unchecked = new TreeMap<>();
  private int corrected;

  public Errata(FolderStore store, ModelDefinition model, Monitor monitor) {
    this.store = store;
    this.kept = new KeptOutput(store, model);
    this.monitor = monitor;
    this.reasons = new TreeMap<>(model.errata());
    reasons
        .keySet()
        .removeIf(
            name ->
                !store.ledger().responses().contains(name)
                    || !store.manifest().outputs().isCurrent(name, 0));
  }

  /** Reads the doubted values again, and returns by response why stored ones may still be wrong. */
  public Map<String, String> correct() throws IOException {
    withdrawSignalledRuns();
    for (int run = 0; run < store.ledger().size(); run++) {
      for (String name : reasons.keySet()) {
        monitor.checkCancelled();
        if (store.ledger().answeringAttempt(run) > 0 && !check(run, name)) {
          unchecked.computeIfAbsent(name, key -> new ArrayList<>()).add(run);
        }
      }
    }
    if (corrected > 0) {
      monitor.warning(
          "release 1.0 had misread "
              + Figures.count(corrected, "stored value")
              + ", now corrected from the kept output: "
              + String.join("; ", new LinkedHashSet<>(reasons.values())));
    }
    Map<String, String> doubts = new TreeMap<>(store.manifest().outputs().doubts());
    doubts.keySet().removeAll(reasons.keySet());
    unchecked.forEach(
        (name, runs) ->
            doubts.put(
                name,
                name
                    + " may be wrong in "
                    + KeptOutput.list(runs)
                    + ", which release 1.0 stored: "
                    + reasons.get(name)
                    + ". Their kept output could not correct it; use a new folder to make them again."));
    return doubts;
  }

  /** Returns whether the kept output gave the value. */
  private boolean check(int run, String name) throws IOException {
    Optional<Double> value;
    try {
      value =
          kept.read(run, Set.of(name))
              .map(output -> output.responses().get(name))
              .filter(Double::isFinite);
    } catch (RunFailedException unreadable) {
      return false;
    }
    if (value.isPresent()
        && value.get() != store.ledger().values(run)[store.ledger().responses().indexOf(name)]) {
      kept.record(run, RunOutput.of(Map.of(name, value.get())));
      corrected++;
    }
    return value.isPresent();
  }

  /** Release 1.0 took what a signalled step had written so far for its result. */
  private void withdrawSignalledRuns() throws IOException {
    if (!Files.isDirectory(store.layout().work())) {
      return;
    }
    List<Integer> withdrawn = new ArrayList<>();
    for (int run = 0; run < store.ledger().size(); run++) {
      if (store.ledger().hasSucceeded(run)) {
        Optional<String> notice = SignalNotice.in(kept.folder(run).resolve(ExternalModel.STDERR));
        if (notice.isPresent()) {
          store.correct(run, Outcome.failure(SignalNotice.reason(notice.get())));
          withdrawn.add(run);
        }
      }
    }
    if (!withdrawn.isEmpty()) {
      monitor.warning(
          "release 1.0 stored a result for "
              + KeptOutput.list(withdrawn)
              + ", although SLURM had signalled the program; that now counts as failed");
    }
  }
}
