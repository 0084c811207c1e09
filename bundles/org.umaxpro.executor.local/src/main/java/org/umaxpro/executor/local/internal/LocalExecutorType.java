package org.umaxpro.executor.local.internal;

import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.Setting;
import org.umaxpro.api.execution.ExecutorType;
import org.umaxpro.api.execution.RunExecutor;

/** The executor {@code local}. */
@Component(property = "executor.id=" + LocalExecutorType.ID)
public final class LocalExecutorType implements ExecutorType {
  static final String ID = "local";

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "Runs on this machine, several at once if asked";
  }

  @Override
  public RunExecutor configure(Setting section) {
    section.allowOnly("executor");
    return new LocalExecutor();
  }
}
