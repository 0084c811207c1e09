package org.umaxpro.study.internal.run;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.analysis.Analysis;
import org.umaxpro.api.analysis.Reliability;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.model.ModelDefinition;
import org.umaxpro.api.model.Run;
import org.umaxpro.api.model.RunOutput;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.study.SamplingOverrides;
import org.umaxpro.api.study.StudyResult;
import org.umaxpro.api.study.StudySession;
import org.umaxpro.api.study.StudyStatus.State;
import org.umaxpro.internal.text.Figures;
import org.umaxpro.study.internal.definition.Definition;
import org.umaxpro.study.internal.definition.Questions;
import org.umaxpro.study.internal.definition.Sampling;
import org.umaxpro.study.internal.definition.StudyLimits;
import org.umaxpro.study.internal.folder.FolderStore;
import org.umaxpro.study.internal.folder.Ledger;
import org.umaxpro.study.internal.folder.Manifest;
import org.umaxpro.study.internal.folder.Outcome;
import org.umaxpro.study.internal.folder.Plan;
import org.umaxpro.study.internal.folder.Store;

/**
 * The one loop of every study. A design, an extension, a table, a reliability method or the host
 * adds points to the store; an executor or the host gives their outcomes; and all runs are
 * analysed.
 */
public final class Engine implements StudySession {
  private static final String HOST = "host";

  private final Definition study;
  private final Optional<ModelDefinition> model;
  private final Store store;
  private final Closeable lock;
  private final Monitor monitor;
  private final Questions questions;
  private final Optional<Campaign> campaign;
  private final PointIndex index;
  private boolean closed;

  /** The method's last word, for as long as no run has changed. */
  private MethodRun.@Nullable Ending latest;

  /**
   * Takes over a store.
   *
   * @param campaign makes the runs; empty if they are made elsewhere, or are only to be analysed
   * @param model the model of the runs, if it is at hand
   * @param lock is closed with the store
   */
  public Engine(
      Definition study,
      Optional<ModelDefinition> model,
      Optional<Campaign> campaign,
      Store store,
      Closeable lock,
      Monitor monitor) {
    this.study = study;
    this.model = model;
    this.campaign = campaign;
    this.store = store;
    this.lock = lock;
    this.monitor = monitor;
    this.questions = study.questions(store.manifest().responses());
    this.index = new PointIndex(store.ledger());
    if (store instanceof FolderStore folder && freeModel().isPresent()) {
      folder.bufferRecords();
    }
  }

  @Override
  public Runs runs() {
    return ledger().toRuns(questions.derived());
  }

  @Override
  public List<Run> ask() throws IOException {
    if (ledger().unsettled(0).length == 0) {
      refine(MethodRun.Reach.CHOOSE);
    }
    return Arrays.stream(ledger().unsettled(0))
        .mapToObj(run -> ledger().attempt(run, ledger().nextAttempt(run)))
        .toList();
  }

  @Override
  public void tell(int number, Map<String, Double> responses) throws IOException {
    List<String> names = ledger().responses();
    if (names.isEmpty()) {
      throw study.error(
          "the study names no response, so none could be stored; give it a model, or a condition that reads them");
    }
    if (!responses.keySet().containsAll(names)) {
      throw study.error(
          "run "
              + number
              + " is given "
              + responses.keySet()
              + ", but needs a value for each of "
              + names);
    }
    tell(number, Outcome.of(names, store.manifest().outputs().curves(), RunOutput.of(responses)));
  }

  @Override
  public void tellFailed(int number, String reason) throws IOException {
    tell(number, Outcome.failure(reason));
  }

  private void tell(int number, Outcome outcome) throws IOException {
    if (number < 1 || number > ledger().size() || ledger().hasSucceeded(number - 1)) {
      throw study.error(
          "run " + number + " is not awaited; give the number of a run that was asked for, once");
    }
    latest = null;
    store.record(number - 1, ledger().nextAttempt(number - 1), outcome);
  }

  @Override
  public Runs evaluate(double[][] points) throws IOException {
    latest = null;
    add(HOST, "", points, Optional.empty());
    if (campaign.isPresent()) {
      BitSet wanted = new BitSet();
      Arrays.stream(points).mapToInt(index::runAt).forEach(wanted::set);
      if (campaign.get().carryOut(store, wanted::get) == State.STOPPED) {
        throw study.error(
            "the first runs all failed; mend the model, or go on with RunOptions.withKeepGoing. Run 1: "
                + ledger().reason(0));
      }
    }
    return runsAt(points);
  }

  @Override
  public void extendTo(int size) throws IOException {
    Manifest manifest = store.manifest();
    if (!manifest.hasDrawnDesign()) {
      throw study.error(
          manifest.size() == 0
              ? "the study has no design to extend; raise its method's max_runs, or give it a design, and run it again"
              : "its inputs were taken as given, so it cannot grow in place; extend "
                  + store.layout().design()
                  + " as a design, and analyse the new runs as given too");
    }
    if (size < manifest.size()) {
      throw study.error(
          "each replicate already has "
              + Figures.count(manifest.size(), "run")
              + ", which is more than "
              + size
              + "; runs are never taken away");
    }
    if (size > manifest.size()) {
      requireRoom((long) (size - manifest.size()) * manifest.replicates());
      if (campaign.isPresent()) {
        campaign.get().verify();
      }
      Sampling sampling =
          study.samplingToExtend(
              SamplingOverrides.none().withSize(size).withSeed(manifest.seed()), monitor);
      Plan plan = ledger().plan();
      List<Design> grown =
          sampling.sampler().extendReplicates(sampling.request(), plan.designs(), monitor);
      List<Integer> steps = new ArrayList<>(manifest.extensions());
      steps.add(size - manifest.size());
      latest = null;
      store.grow(manifest.withExtensions(steps), plan.grownTo(grown, ledger().size()));
    }
  }

  @Override
  public StudyResult run() throws IOException {
    if (campaign.isEmpty()) {
      return result();
    }
    latest = null;
    State state = makeAwaitedRuns();
    return publish(
        state == State.FINISHED
            ? refine(MethodRun.Reach.RUN)
            : new MethodRun.Ending(state, Optional.empty()));
  }

  @Override
  public StudyResult result() throws IOException {
    MethodRun.Ending ending = latest != null ? latest : refine(MethodRun.Reach.LOOK);
    return publish(
        ledger().unsettled(0).length == 0
            ? ending
            : new MethodRun.Ending(State.INCOMPLETE, ending.result()));
  }

  private MethodRun.Ending refine(MethodRun.Reach reach) throws IOException {
    latest = null;
    MethodRun.Ending ending =
        questions.refinement().isEmpty()
            ? new MethodRun.Ending(State.FINISHED, Optional.empty())
            : new MethodRun(this, questions.refinement().get(), reach, monitor).estimate();
    latest = ending;
    return ending;
  }

  private StudyResult publish(MethodRun.Ending ending) throws IOException {
    int active = ending.state() == State.WAITING ? campaign.orElseThrow().countActive(store) : 0;
    var status = new Status(study.name(), ending.state(), store.manifest(), runs(), active);
    Analysis analysis =
        freeModel()
            .or(this::freeModelOfTable)
            .map(questions.analysis()::withFreeModel)
            .orElse(questions.analysis());
    return new Publisher(study, model, store, monitor).publish(status, analysis, ending.result());
  }

  /** Stores those of some points that the study lacks, as runs to be made. */
  void add(String role, String method, double[][] points, Optional<Reliability> soFar)
      throws IOException {
    if (role.equals(Runs.DESIGN) || role.isBlank()) {
      throw new IllegalArgumentException("chosen runs cannot have the role '" + role + "'");
    }
    List<double[]> unknown = index().unknown(points);
    requireRoom(unknown.size());
    store.add(role, method, unknown, soFar.map(new History(study)::milestones).orElse(List.of()));
  }

  private void requireRoom(long added) {
    StudyLimits.checkRuns(
        ledger().size() + added,
        ledger().variables().size() + questions.derived().allNames().size());
  }

  State makeAwaitedRuns() throws IOException {
    return campaign.orElseThrow().carryOut(store, run -> true);
  }

  Runs runsAt(double[][] points) {
    return ledger().toRuns(Arrays.stream(points).mapToInt(index::runAt), questions.derived());
  }

  PointIndex index() {
    return index;
  }

  public Manifest manifest() {
    return store.manifest();
  }

  public Ledger ledger() {
    if (closed) {
      throw new IllegalStateException("the session is closed");
    }
    return store.ledger();
  }

  int workers() {
    return campaign.map(Campaign::workers).orElseGet(() -> study.execution().workers()).orElse(1);
  }

  Optional<UnaryOperator<double[]>> freeModel() {
    return model.flatMap(
        atHand -> FreeModel.of(atHand, study.inputs().variables(), questions.derived()));
  }

  /**
   * Runs made elsewhere get the analysis that a run would give. It checks the model against them.
   */
  private Optional<UnaryOperator<double[]>> freeModelOfTable() {
    try {
      return (store.manifest().fromTable() ? study.model() : Optional.<ModelDefinition>empty())
          .filter(stated -> stated.responses().equals(ledger().responses()))
          .flatMap(stated -> FreeModel.of(stated, study.inputs().variables(), questions.derived()));
    } catch (InvalidInputException itsFilesAreGone) {
      return Optional.empty();
    }
  }

  @Override
  public void close() throws IOException {
    if (!closed) {
      closed = true;
      try (lock) {
        store.close();
      }
    }
  }
}
