package org.umaxpro.study.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.reliability.ReliabilityOptions;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.study.internal.definition.Definition;
import org.umaxpro.study.internal.definition.Execution;
import org.umaxpro.study.internal.definition.Sampling;
import org.umaxpro.study.internal.folder.FolderLock;
import org.umaxpro.study.internal.folder.FolderStore;
import org.umaxpro.study.internal.folder.Identity;
import org.umaxpro.study.internal.folder.Layout;
import org.umaxpro.study.internal.folder.Ledger;
import org.umaxpro.study.internal.folder.Manifest;
import org.umaxpro.study.internal.folder.MemoryStore;
import org.umaxpro.study.internal.folder.Outputs;
import org.umaxpro.study.internal.folder.Plan;
import org.umaxpro.study.internal.run.Campaign;
import org.umaxpro.study.internal.run.Engine;
import org.umaxpro.study.internal.run.Errata;
import org.umaxpro.study.internal.run.Rereading;

/** Gives a study its store: a new one, or a folder that holds its runs. */
final class Opening {
  private final Definition study;
  private final Optional<Sampling> sampling;
  private final RunOptions options;
  private final Monitor monitor;
  private final FolderClaim claim;
  private final Optional<ModelDefinition> model;
  private final Optional<Campaign> campaign;

  Opening(Definition study, Optional<Sampling> sampling, RunOptions options, Monitor monitor) {
    this.study = study;
    this.sampling = sampling;
    this.options = options;
    this.monitor = monitor;
    this.claim = new FolderClaim(study, sampling, options.runsElsewhere());
    this.model = options.runsElsewhere() ? Optional.empty() : study.model();
    this.campaign = model.map(atHand -> new Campaign(atHand, study.execution(), options, monitor));
  }

  Engine inMemory() throws IOException {
    if (options.detaches()) {
      throw study.error("detached runs are collected from a result folder; run the study in one");
    }
    List<Design> designs = draw();
    var store = new MemoryStore(manifest(designs), study.inputs(), plan(designs));
    return new Engine(study, model, campaign, store, () -> {}, monitor);
  }

  /** Starts the study in a folder, or resumes it. */
  Engine in(Layout layout) throws IOException {
    // A new study is checked and drawn first, so that bad input leaves no folder behind.
    Optional<List<Design>> drawn =
        claim.inspect(layout).isEmpty() ? Optional.of(draw()) : Optional.empty();
    return FolderLock.acquire(layout)
        .handOver(
            lock ->
                new Engine(study, model, campaign, resumeOrStart(layout, drawn), lock, monitor));
  }

  /** Resumes a folder's own stored study, whose lock the caller hands over. */
  Engine stored(Layout layout, Manifest manifest, FolderLock lock, boolean runs)
      throws IOException {
    Optional<String> conflict = claim.conflict(layout, manifest);
    if (conflict.isPresent()) {
      throw layout.error("this study cannot go on: " + conflict.get() + ". Undo the change first");
    }
    return new Engine(
        study, model, campaign.filter(any -> runs), resume(layout, manifest, false), lock, monitor);
  }

  private FolderStore resumeOrStart(Layout layout, Optional<List<Design>> drawn)
      throws IOException {
    Optional<Manifest> stored = claim.inspect(layout);
    boolean started = Files.exists(layout.design()) || Files.exists(layout.journal());
    if (stored.isPresent() && started) {
      if (claim.conflict(layout, stored.get()).isEmpty()) {
        return resume(layout, stored.get(), true);
      }
      if (!new StoredStudy(layout, study.providers()).isWorthless()) {
        throw claim.refusal(layout, stored.get());
      }
    }
    List<Design> designs = drawn.isPresent() ? drawn.get() : draw();
    return FolderStore.create(layout, manifest(designs), study, plan(designs));
  }

  private FolderStore resume(Layout layout, Manifest found, boolean redefined) throws IOException {
    Manifest known =
        options.runsElsewhere() ? found : EarlierManifest.completed(layout, found, study);
    Manifest manifest = known.withSource(study.source()).withIdentity(found.identity());
    manifest =
        manifest.withOutputs(model.map(known.outputs()::readBy).orElse(declaredOutputs(known)));
    var store = FolderStore.load(layout, manifest, study, monitor);
    if (redefined && options.runsElsewhere()) {
      claim.checkChanges(layout, store.ledger().hasAnswers(), monitor);
      // Until a table names the responses, the study does.
      if (!store.ledger().hasAnswers()) {
        manifest = manifest.withOutputs(Outputs.of(study.expectedResponses()));
        store = FolderStore.load(layout, manifest, study, Monitor.NONE);
      }
    }
    try {
      study.questions(manifest.responses());
      List<Campaign> earlier =
          campaign.isPresent() && redefined ? earlierCampaigns(layout) : List.of();
      Outputs outputs = manifest.outputs();
      if (model.isPresent()) {
        if (Identity.predatesParts(found.identity())) {
          outputs = outputs.withDoubts(new Errata(store, model.get(), monitor).correct());
        }
        Optional<String> advice =
            Optional.of(study.words(Definition.Remedy.RETRY))
                .filter(words -> !options.retriesFailed());
        new Rereading(store, model.get(), monitor)
            .readAll(!manifest.outputs().equals(known.outputs()), advice);
      }
      store.update(store.manifest().withOutputs(outputs).withIdentity(claim.identity()));
      for (Campaign other : earlier) {
        other.collect(store);
      }
      if (sampling.isPresent() && manifest.size() == 0) {
        List<Design> designs = draw();
        store.grow(
            store.manifest().withSampling(provenance(designs)),
            Plan.NONE.grownTo(designs, store.ledger().size()));
      }
      if (redefined) {
        warnOfAnotherMethodsRuns(store.ledger());
        store.storeDefinition(study);
      }
      return store;
    } catch (IOException | RuntimeException e) {
      store.close();
      throw e;
    }
  }

  /** These were not taken back, as they may be under way. */
  private void warnOfAnotherMethodsRuns(Ledger ledger) {
    String present = study.reliability().map(ReliabilityOptions::method).orElse("");
    List<String> choosers =
        Arrays.stream(ledger.unsettled(0))
            .mapToObj(ledger::method)
            .filter(method -> !method.isEmpty() && !method.equals(present))
            .toList();
    if (!choosers.isEmpty()) {
      monitor.warning(
          "the method "
              + choosers.get(0)
              + " left "
              + Figures.count(choosers.size(), "run")
              + " that may be under way. They come first, and count against max_runs; to do without them, use another folder");
    }
  }

  /**
   * Conditions in code read responses by position, so their order is the study's. Tables name
   * theirs.
   */
  private Outputs declaredOutputs(Manifest known) {
    return study.source().isEmpty() ? Outputs.of(study.expectedResponses()) : known.outputs();
  }

  /**
   * Finds the other executors that have worked here. One that still has runs would share their
   * folders.
   */
  private List<Campaign> earlierCampaigns(Layout layout) throws IOException {
    List<Campaign> earlier = new ArrayList<>();
    String present = study.execution().executorId();
    for (String id : layout.executorIds()) {
      if (!id.equals(present)) {
        Execution execution =
            study
                .earlierVersion(layout.study())
                .map(Definition::execution)
                .filter(stored -> stored.executorId().equals(id))
                .orElseGet(() -> Execution.named(id, study.providers()));
        if (execution.executor().countActive(layout.executor(id)) > 0) {
          throw layout.error(
              "its runs are still with another executor. Collect them with that one first, or end them with "
                  + study.words(Definition.Remedy.CANCEL));
        }
        earlier.add(
            new Campaign(
                model.orElseThrow(),
                execution.keeping(study.execution().keep()),
                options,
                monitor));
      }
    }
    return earlier;
  }

  /** Refuses, before it is drawn, a design of paid-for runs that the budget does not allow. */
  void checkBudget() {
    if (sampling.isPresent() && model.filter(Campaign::isCheap).isEmpty()) {
      study
          .questions(study.expectedResponses())
          .refinement()
          .ifPresent(asked -> asked.checkBudget(sampling.get()));
    }
  }

  private List<Design> draw() throws IOException {
    checkBudget();
    if (campaign.isPresent()) {
      campaign.get().verify();
    }
    if (sampling.isPresent() && !sampling.get().seedGiven()) {
      monitor.info("seed " + sampling.get().request().seed() + " was drawn; the result keeps it");
    }
    return sampling.map(chosen -> chosen.designs(monitor)).orElse(List.of());
  }

  private static Plan plan(List<Design> designs) {
    return designs.isEmpty() ? Plan.NONE : Plan.of(designs);
  }

  private Map<String, Object> provenance(List<Design> designs) {
    return sampling.map(chosen -> chosen.provenance(designs.get(0))).orElse(Manifest.NO_DESIGN);
  }

  private Manifest manifest(List<Design> designs) {
    Outputs outputs = Outputs.of(study.expectedResponses());
    return new Manifest(
        study.source(),
        options.runsElsewhere(),
        model.map(outputs::readBy).orElse(outputs),
        claim.identity(),
        provenance(designs),
        List.of(),
        0);
  }
}
