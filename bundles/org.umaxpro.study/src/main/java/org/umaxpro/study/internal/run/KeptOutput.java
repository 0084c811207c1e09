package org.umaxpro.study.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.umaxpro.api.model.Curve;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.api.model.RunOutput;
import org.umaxpro.study.internal.folder.FolderStore;
import org.umaxpro.study.internal.folder.Outcome;

/** The work folders of finished runs, and what is read from them into the journal. */
final class KeptOutput {
  private static final int LISTED_RUNS = 20;

  private final FolderStore store;
  private final ModelDefinition model;
  private boolean manifestStored;

  KeptOutput(FolderStore store, ModelDefinition model) {
    this.store = store;
    this.model = model;
  }

  /** Returns the attempt that answered, or else the last that failed. */
  private int attempt(int run) {
    int answering = store.ledger().answeringAttempt(run);
    return answering > 0 ? answering : store.ledger().nextAttempt(run) - 1;
  }

  Path folder(int run) {
    return store.layout().work(store.ledger().attempt(run, attempt(run)));
  }

  boolean failedOnlyToRead(int run) {
    return store.ledger().hasFailed(run)
        && model instanceof ExternalModel external
        && external.failedOnlyToRead(folder(run));
  }

  /** Reads some responses of a run from its stored curves or its folder; empty if none is left. */
  Optional<RunOutput> read(int run, Set<String> names) throws IOException, RunFailedException {
    Map<String, Curve> curves = new HashMap<>();
    for (String name : model.curves()) {
      store.curve(name, run).ifPresent(curve -> curves.put(name, curve));
    }
    Map<String, Double> taken = model.takeFrom(curves, names);
    if (!taken.isEmpty() && taken.keySet().containsAll(names)) {
      return Optional.of(RunOutput.of(taken));
    }
    return model instanceof ExternalModel external && Files.isDirectory(folder(run))
        ? Optional.of(external.reread(folder(run), names))
        : Optional.empty();
  }

  void record(int run, RunOutput output) throws IOException {
    record(
        run, Outcome.partial(store.ledger().responses(), output.responses()::get, output.curves()));
  }

  void record(int run, Outcome outcome) throws IOException {
    // Records name their readings, so the manifest must know those first.
    if (!manifestStored) {
      store.update(store.manifest());
      manifestStored = true;
    }
    store.record(run, attempt(run), outcome);
  }

  /** Returns text such as "runs 2, 4". */
  static String list(List<Integer> runs) {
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
