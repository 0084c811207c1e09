package org.umaxpro.study.internal.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.model.Curve;
import org.umaxpro.internal.file.DurableFiles;

/** Keeps runs in memory. The disk is touched only if a solver or an executor needs a folder. */
public final class MemoryStore extends Store {
  private final Layout scratch =
      new Layout(Path.of(System.getProperty("java.io.tmpdir"), "umaxpro-" + UUID.randomUUID()));
  private final Map<Integer, Map<String, Curve>> curves = new ConcurrentHashMap<>();

  public MemoryStore(Manifest manifest, InputModel inputs, Plan plan) {
    this(manifest, new Ledger(inputs, manifest.responses(), plan));
  }

  public MemoryStore(Manifest manifest, Ledger ledger) {
    super(manifest, ledger);
  }

  @Override
  public Layout layout() {
    return scratch;
  }

  @Override
  public Optional<Curve> curve(String response, int run) {
    return Optional.ofNullable(curves.getOrDefault(run, Map.of()).get(response));
  }

  @Override
  public void record(int run, int attempt, Outcome outcome) throws IOException {
    if (!outcome.curves().isEmpty()) {
      curves.put(run, outcome.curves());
    }
    super.record(run, attempt, outcome);
  }

  @Override
  public void close() throws IOException {
    DurableFiles.deleteTree(scratch.root());
  }
}
