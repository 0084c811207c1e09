package org.umaxpro.cli.internal;

import org.jspecify.annotations.Nullable;
import org.umaxpro.api.study.RunOptions;
import picocli.CommandLine.Option;

/** The options that say how runs are made. */
final class ExecutionOptions {
  @Option(names = "--workers", paramLabel = "K", description = "The most runs under way at once.")
  @Nullable Integer workers;

  @Option(names = "--retry-failed", description = "Make the runs that failed earlier again.")
  boolean retryFailed;

  @Option(names = "--keep-going", description = "Go on although the first runs all fail.")
  boolean keepGoing;

  @Option(
      names = "--detach",
      description = "Hand the runs to the cluster and return; the same command collects them.")
  boolean detach;

  RunOptions toRunOptions() {
    RunOptions options =
        RunOptions.defaults()
            .withRetryFailed(retryFailed)
            .withKeepGoing(keepGoing)
            .withDetach(detach);
    return workers == null ? options : options.withWorkers(workers);
  }
}
