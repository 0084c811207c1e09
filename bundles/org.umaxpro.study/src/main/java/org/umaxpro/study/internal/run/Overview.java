package org.umaxpro.study.internal.run;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.umaxpro.api.analysis.Runs;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.tree.Tree;
import org.umaxpro.study.internal.folder.Manifest;

/** What {@code summary.json} and {@code status} both say about a folder. */
public final class Overview {
  private static final int LISTED_FAILURES = 1000;

  private Overview() {}

  public static Map<String, Object> of(String name, State state, Manifest manifest, Runs runs) {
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
        "version",
            Objects.requireNonNullElse(
                Overview.class.getPackage().getImplementationVersion(), "unknown"),
        "state", state.key(),
        "sampling", sampling,
        "runs",
            Tree.of(
                "total", runs.size(),
                "ok", runs.count(Runs.Status.OK),
                "failed", runs.count(Runs.Status.FAILED),
                "missing", runs.count(Runs.Status.MISSING)),
        "failed_runs",
            withStatus(runs, Runs.Status.FAILED).mapToObj(run -> failure(runs, run)).toList(),
        "missing_runs", withStatus(runs, Runs.Status.MISSING).mapToObj(run -> run + 1).toList());
  }

  private static IntStream withStatus(Runs runs, Runs.Status status) {
    return IntStream.range(0, runs.size())
        .filter(run -> runs.status(run) == status)
        .limit(LISTED_FAILURES);
  }

  private static Map<String, Object> failure(Runs runs, int run) {
    Map<String, Object> inputs = new LinkedHashMap<>();
    for (int v = 0; v < runs.variables().size(); v++) {
      Variable variable = runs.variables().get(v);
      double value = runs.input(run, v);
      inputs.put(variable.name(), variable.label(value).<Object>map(label -> label).orElse(value));
    }
    return Tree.of("run", run + 1, "inputs", inputs, "reason", runs.reason(run));
  }
}
