package org.umaxpro.study.internal.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.study.SamplingPlan;
import org.umaxpro.api.study.StudyStatus;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.study.internal.folder.Manifest;

/** What {@code summary.json} and {@code status} both say about a study. */
public record Status(String name, StudyStatus.State state, Manifest manifest, Runs runs, int active)
    implements StudyStatus {
  private static final int LISTED_RUNS = 1000;

  @Override
  public String version() {
    return Objects.requireNonNullElse(
        Status.class.getPackage().getImplementationVersion(), "unknown");
  }

  @Override
  public Optional<SamplingPlan> sampling() {
    return Optional.of(manifest.plan()).filter(plan -> plan.size() > 0);
  }

  @Override
  public boolean runsElsewhere() {
    return manifest.fromTable();
  }

  @Override
  public List<String> notes() {
    boolean counted =
        IntStream.range(0, runs.size()).anyMatch(run -> runs.role(run).equals(Runs.DESIGN));
    return Stream.concat(
            doubtAboutDesign().filter(doubt -> counted).stream(),
            manifest.outputs().presentDoubts().stream())
        .toList();
  }

  /** Intervals measure scatter, and cannot show a design that favours some regions. */
  private Optional<String> doubtAboutDesign() {
    if (!(manifest.sampling().get("uniform") instanceof Boolean uniform)) {
      return Optional.of(
          "The design came from elsewhere. The estimates from the runs hold only if it samples the inputs without bias.");
    }
    return uniform
        ? Optional.empty()
        : Optional.of(
            "The sampler "
                + manifest.sampling().get("sampler")
                + " is not statistically uniform, so the estimates from the runs may be biased by more than their intervals show.");
  }

  @Override
  public Map<String, Object> toMap() {
    Map<String, Object> tree = sharedKeys();
    tree.put("active", active);
    return tree;
  }

  static String key(StudyStatus.State state) {
    return state.name().toLowerCase(Locale.ROOT);
  }

  /** Returns the keys that a summary has too. */
  Map<String, Object> sharedKeys() {
    Map<String, Object> sampling = new LinkedHashMap<>(manifest.sampling());
    sampling.put("n", manifest.size());
    if (!manifest.extensions().isEmpty()) {
      sampling.put("extensions", manifest.extensions());
    }
    // The kernel changes no result, and equal results should give equal files.
    sampling.remove("kernel");
    return Tree.of(
        "format", Manifest.FORMAT,
        "name", name,
        "version", version(),
        "state", key(state),
        "sampling", sampling,
        "runs",
            Tree.of(
                "total", runs.size(),
                "ok", runs.count(Runs.Status.OK),
                "failed", runs.count(Runs.Status.FAILED),
                "missing", runs.count(Runs.Status.MISSING)),
        "roles", countRoles(),
        "failed_runs", withStatus(Runs.Status.FAILED).mapToObj(this::failure).toList(),
        "missing_runs", withStatus(Runs.Status.MISSING).mapToObj(run -> run + 1).toList());
  }

  private Map<String, Integer> countRoles() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    IntStream.range(0, runs.size()).forEach(run -> counts.merge(runs.role(run), 1, Integer::sum));
    return counts;
  }

  private IntStream withStatus(Runs.Status status) {
    return IntStream.range(0, runs.size())
        .filter(run -> runs.status(run) == status)
        .limit(LISTED_RUNS);
  }

  private Map<String, Object> failure(int run) {
    Map<String, Object> inputs = new LinkedHashMap<>();
    for (int v = 0; v < runs.variables().size(); v++) {
      Variable variable = runs.variables().get(v);
      double value = runs.input(run, v);
      inputs.put(variable.name(), variable.label(value).<Object>map(label -> label).orElse(value));
    }
    return Tree.of("run", run + 1, "inputs", inputs, "reason", runs.reason(run));
  }
}
