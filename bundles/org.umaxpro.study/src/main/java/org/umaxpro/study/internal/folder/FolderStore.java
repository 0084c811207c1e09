package org.umaxpro.study.internal.folder;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.model.Curve;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.table.Table;
import org.umaxpro.api.table.TableWriter;
import org.umaxpro.api.table.Tables;
import org.umaxpro.internal.file.DurableFiles;
import org.umaxpro.study.internal.definition.Definition;

/** A result folder, loaded. Only the holder of its lock may change it. */
public final class FolderStore extends Store {
  private final Layout layout;
  private final Tables tables;
  private final JournalFormat format;
  private final JournalWriter journal;
  private final CurveFiles curves;
  private boolean forced = true;
  private boolean resultsCleared;

  private FolderStore(
      Layout layout, Manifest manifest, Definition definition, Plan plan, Monitor monitor)
      throws IOException {
    super(manifest, new Ledger(definition.inputs(), manifest.responses(), plan));
    this.layout = layout;
    this.tables = definition.providers().tables();
    this.format = new JournalFormat(ledger().variables(), manifest.outputs());
    this.curves = new CurveFiles(layout, manifest.outputs());
    this.journal =
        new JournalWriter(
            layout.journal(), JournalReader.read(layout.journal(), ledger(), manifest, monitor));
    for (int run = 0; run < ledger().size(); run++) {
      if (ledger().hasSucceeded(run) && !curves.lacking(run).isEmpty()) {
        ledger().markIncomplete(run);
      }
    }
    if (!manifest.fromTable()) {
      takeBackUnwantedRuns(definition.reliability());
    }
  }

  /**
   * An interrupted batch may have hundreds of runs left, which another method or a smaller budget
   * does not want. Only the last can go, as the others keep their numbers, and only those with no
   * work folder, which nothing has started. The journal shows it once their numbers are used again.
   */
  private void takeBackUnwantedRuns(Optional<ReliabilityOptions> asked) {
    int kept = ledger().size();
    while (kept > 0
        && ledger().isOnlyChosen(kept - 1)
        && !isWanted(kept - 1, asked)
        && !Files.exists(layout.work(ledger().attempt(kept - 1, 1)))) {
      kept--;
    }
    ledger().takeBack(kept);
  }

  private boolean isWanted(int run, Optional<ReliabilityOptions> asked) {
    return asked.isPresent()
        && asked.get().method().equals(ledger().method(run))
        && run < asked.get().maxRuns().orElse(Integer.MAX_VALUE);
  }

  /** Reads the design and the journal. It changes nothing. */
  public static FolderStore load(
      Layout layout, Manifest stored, Definition definition, Monitor monitor) throws IOException {
    Plan plan = stored.size() == 0 ? Plan.NONE : readPlan(layout, definition, monitor);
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
    return new FolderStore(layout, manifest, definition, plan, monitor);
  }

  private static Plan readPlan(Layout layout, Definition definition, Monitor monitor)
      throws IOException {
    if (!Files.exists(layout.design())) {
      throw layout.error(
          Files.exists(layout.journal())
              ? "design.csv is missing, and is never drawn again. Restore it, or use another folder"
              : "the study ended before its design was stored; run it again");
    }
    Table table = definition.providers().tables().read(layout.design(), monitor);
    return Plan.read(table, definition.inputs().variables());
  }

  /** Starts a study in a folder, and moves what another study left there out of the way. */
  public static FolderStore create(
      Layout layout, Manifest manifest, Definition definition, Plan plan) throws IOException {
    layout.supersede();
    var store = new FolderStore(layout, manifest, definition, plan, Monitor.NONE);
    store.update(manifest);
    store.storeDefinition(definition);
    store.writePlan(plan);
    return store;
  }

  /** Stores the study as it is about to be run, if it has a text. */
  public void storeDefinition(Definition definition) throws IOException {
    Optional<String> text = definition.storedText(manifest().sampling());
    if (text.isPresent() && !isStored(text.get())) {
      // The estimates answer the earlier study, and would pass for this one's after an
      // interruption.
      clearResults();
      DurableFiles.writeText(layout.study(), out -> out.write(text.get()));
    }
  }

  private boolean isStored(String text) throws IOException {
    return Files.exists(layout.study())
        && Arrays.equals(Files.readAllBytes(layout.study()), text.getBytes(StandardCharsets.UTF_8));
  }

  private void writePlan(Plan plan) throws IOException {
    if (plan.size() > 0) {
      DurableFiles.write(
          layout.design(),
          out -> {
            try (TableWriter table = tables.csv(out)) {
              plan.write(table, ledger().variables());
            }
          });
    }
  }

  /**
   * Writes records in blocks from now on, for runs that cost nothing to repeat or to read again.
   */
  public void bufferRecords() {
    forced = false;
  }

  /** Returns whether the journal has no record. */
  public boolean isBlank() {
    return journal.lines() == 0;
  }

  /** Returns the responses and curves that a run's answer lacks. */
  public Set<String> lacking(int run) {
    Set<String> names = new LinkedHashSet<>();
    double[] values = ledger().values(run);
    for (int r = 0; r < values.length; r++) {
      if (Double.isNaN(values[r])) {
        names.add(ledger().responses().get(r));
      }
    }
    names.addAll(curves.lacking(run));
    return names;
  }

  @Override
  public Layout layout() {
    return layout;
  }

  @Override
  public Optional<Curve> curve(String response, int run) throws IOException {
    return curves.read(response, run);
  }

  @Override
  public void update(Manifest changed) throws IOException {
    changed.write(layout);
    super.update(changed);
  }

  @Override
  public void grow(Manifest changed, Plan plan) throws IOException {
    clearResults();
    // The plan leaves gaps for the runs that the journal announces.
    journal.flush();
    // A first design counts only once the manifest says so; an extension is undone by load.
    boolean first = ledger().plan().size() == 0;
    if (first) {
      writePlan(plan);
    }
    super.grow(changed, plan);
    if (!first) {
      writePlan(plan);
    }
  }

  @Override
  public void add(String role, String method, List<double[]> points, List<Milestone> soFar)
      throws IOException {
    for (byte[] line : JournalFormat.chosen(ledger().size() + 1, role, method, points, soFar)) {
      append(line);
    }
    super.add(role, method, points, soFar);
  }

  @Override
  public synchronized void prepareForRuns() throws IOException {
    clearResults();
    journal.open();
  }

  @Override
  public void record(int run, int attempt, Outcome outcome) throws IOException {
    curves.write(run, outcome.curves());
    append(format.attempt(ledger(), run, attempt, outcome, false));
    super.record(run, attempt, outcome);
  }

  @Override
  public void correct(int run, Outcome outcome) throws IOException {
    int answering = ledger().answeringAttempt(run);
    append(format.attempt(ledger(), run, Math.max(1, answering), outcome, answering > 0));
    super.correct(run, outcome);
  }

  /** The manifest keeps the mark, so that a later call collects these runs too. */
  @Override
  public void reopenFailures() throws IOException {
    journal.flush();
    clearResults();
    update(manifest().withRetryBefore(journal.lines()));
    super.reopenFailures();
  }

  private synchronized void append(byte[] line) throws IOException {
    clearResults();
    journal.append(line, forced);
  }

  /** Removes the estimates, once, when they are about to be outdated. */
  private synchronized void clearResults() throws IOException {
    if (!resultsCleared) {
      layout.clearResults();
      resultsCleared = true;
    }
  }

  /** Forces every record to disk and removes the old estimates, before new ones are written. */
  public synchronized void prepareForResults() throws IOException {
    journal.flush();
    clearResults();
    resultsCleared = false;
  }

  @Override
  public void close() throws IOException {
    journal.close();
  }
}
