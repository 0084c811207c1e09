package org.umaxpro.shell.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Descriptor;
import org.apache.felix.service.command.Parameter;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.study.RunOptions;
import org.umaxpro.api.study.SamplingOverrides;
import org.umaxpro.api.study.Studies;
import org.umaxpro.api.study.Study;

/** {@code umaxpro:run}. */
@Component(
    service = RunCommand.class,
    property = {"osgi.command.scope=umaxpro", "osgi.command.function=run"})
public final class RunCommand {
  private final Studies studies;

  @Activate
  public RunCommand(@Reference Studies studies) {
    this.studies = studies;
  }

  @Descriptor("Run or resume a study, and print its estimates")
  public void run(
      CommandSession session,
      @Descriptor("the result folder") @Parameter(names = "--out", absentValue = "") String out,
      @Descriptor("the sampler's id") @Parameter(names = "--sampler", absentValue = "")
          String sampler,
      @Descriptor("the runs in each replicate") @Parameter(names = "-n", absentValue = "") String n,
      @Descriptor("the seed") @Parameter(names = "--seed", absentValue = "") String seed,
      @Descriptor("the most runs at once") @Parameter(names = "--workers", absentValue = "")
          String workers,
      @Descriptor("the study file") String file)
      throws IOException {
    RunOptions options =
        Option.of("--workers", workers)
            .map(count -> RunOptions.defaults().withWorkers(count.asInt(1, Integer.MAX_VALUE)))
            .orElse(RunOptions.defaults());
    Path here = session.currentDir();
    Monitor monitor = new ConsoleMonitor();
    Study study = studies.read(here.resolve(file), overrides(sampler, n, seed), monitor);
    Path folder = out.isEmpty() ? study.defaultFolder(here, monitor) : here.resolve(out);
    ResultLines.of(study.run(folder, options, monitor)).forEach(System.out::println);
  }

  private static SamplingOverrides overrides(String sampler, String n, String seed) {
    SamplingOverrides overrides = SamplingOverrides.none();
    overrides = sampler.isEmpty() ? overrides : overrides.withSampler(sampler);
    overrides = Option.seed(seed).map(overrides::withSeed).orElse(overrides);
    return Option.of("-n", n)
        .map(size -> size.asInt(1, Integer.MAX_VALUE))
        .map(overrides::withSize)
        .orElse(overrides);
  }
}
