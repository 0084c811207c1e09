package org.umaxpro.study.internal.definition;

import java.util.Map;
import java.util.OptionalInt;
import org.umaxpro.api.Setting;
import org.umaxpro.api.execution.ExecutorType;
import org.umaxpro.api.execution.RunExecutor;
import org.umaxpro.api.study.RunOptions;

/** Where and how a study wants its runs made. */
public record Execution(
    String executorId, RunExecutor executor, OptionalInt workers, int retries, Keep keep) {
  private static final int MAX_RETRIES = 100;

  /** Which runs' work folders stay. */
  public enum Keep {
    ALL,
    FAILED,
    NONE
  }

  public static Execution read(Setting section, Providers providers) {
    Setting id = section.find("executor").orElse(Setting.of("local"));
    ExecutorType type = Providers.named(id, "executor", providers.executors());
    RunExecutor executor =
        section.blame(
            () -> type.configure(section.alsoAllowing("executor", "workers", "retries", "keep")));
    return new Execution(
        type.id(),
        executor,
        section.find("workers").map(Execution::workers).orElse(OptionalInt.empty()),
        section.find("retries").map(count -> count.asInt(0, MAX_RETRIES)).orElse(0),
        section.find("keep").map(policy -> policy.asChoice(Keep.class)).orElse(Keep.ALL));
  }

  /** Returns an executor that has worked in a folder, with its default settings. */
  public static Execution named(String id, Providers providers) {
    return read(Setting.of(Map.of("executor", id)), providers);
  }

  public Execution keeping(Keep policy) {
    return new Execution(executorId, executor, workers, retries, policy);
  }

  private static OptionalInt workers(Setting count) {
    return count.blame(
        () -> RunOptions.defaults().withWorkers(count.asInt(1, Integer.MAX_VALUE)).workers());
  }
}
