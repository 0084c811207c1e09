package org.umaxpro.study.internal;

import java.util.Map;
import org.umaxpro.api.Setting;
import org.umaxpro.api.execution.ExecutorType;
import org.umaxpro.api.execution.RunExecutor;
import org.umaxpro.api.model.Run;

/** A cluster that answers y = b at once, but loses run 1 and keeps its retry in the queue. */
public final class SlowRetryType implements ExecutorType {
  @Override
  public String id() {
    return "slow-retry";
  }

  @Override
  public String description() {
    return "Never finishes a retry";
  }

  @Override
  public RunExecutor configure(Setting section) {
    return (batch, monitor) -> {
      for (Run run : batch.runs()) {
        if (run.number() > 1) {
          batch.succeeded(run, Map.of("y", run.point().get("b")));
        } else if (run.attempt() == 1) {
          batch.failed(run, "the node went down");
        }
      }
    };
  }
}
