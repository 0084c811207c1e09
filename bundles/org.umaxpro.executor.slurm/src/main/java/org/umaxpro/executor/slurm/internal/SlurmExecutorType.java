package org.umaxpro.executor.slurm.internal;

import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.Setting;
import org.umaxpro.api.execution.ExecutorType;
import org.umaxpro.api.execution.RunExecutor;

/** The executor {@code slurm}. */
@Component(property = "executor.id=" + SlurmExecutorType.ID)
public final class SlurmExecutorType implements ExecutorType {
  static final String ID = "slurm";

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "Job arrays on a SLURM cluster with a shared file system";
  }

  @Override
  public RunExecutor configure(Setting section) {
    return new SlurmExecutor(SlurmSettings.read(section));
  }
}
