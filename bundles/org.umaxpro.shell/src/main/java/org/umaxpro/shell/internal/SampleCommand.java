package org.umaxpro.shell.internal;

import java.io.IOException;
import java.util.List;
import org.apache.felix.service.command.Descriptor;
import org.apache.felix.service.command.Parameter;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.Provider;
import org.umaxpro.api.design.DesignFiles;
import org.umaxpro.api.design.DesignFormat;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;

/** {@code umaxpro:sample}. */
@Component(
    service = SampleCommand.class,
    property = {"osgi.command.scope=umaxpro", "osgi.command.function=sample"})
public final class SampleCommand {
  @Reference private volatile List<Sampler> samplers = List.of();
  private final DesignFiles files;

  @Activate
  public SampleCommand(@Reference DesignFiles files) {
    this.files = files;
  }

  @Descriptor("Print a unit design as CSV")
  public void sample(
      @Descriptor("the sampler's id") @Parameter(names = "--sampler", absentValue = "umaxpro")
          String sampler,
      @Descriptor("the seed; one is drawn if left out")
          @Parameter(names = "--seed", absentValue = "")
          String seed,
      @Descriptor("midpoint or random") @Parameter(names = "--placement", absentValue = "")
          String placement,
      @Descriptor("quick, standard or thorough") @Parameter(names = "--effort", absentValue = "")
          String effort,
      @Descriptor("the number of points") String n,
      @Descriptor("the number of columns") String d)
      throws IOException {
    SampleRequest request =
        SampleRequest.of(
            Option.required("n", n).asInt(1, Integer.MAX_VALUE),
            Option.required("d", d).asInt(1, Integer.MAX_VALUE));
    request = Option.seed(seed).map(request::withSeed).orElse(request);
    request =
        Option.of("--placement", placement)
            .map(choice -> choice.asChoice(Placement.class))
            .map(request::withPlacement)
            .orElse(request);
    request =
        Option.of("--effort", effort)
            .map(choice -> choice.asChoice(Effort.class))
            .map(request::withEffort)
            .orElse(request);
    Monitor monitor = new ConsoleMonitor();
    Design design =
        Provider.select("sampler", sampler, Ranking.highestFirst(samplers))
            .sample(request, monitor);
    if (seed.isEmpty()) {
      monitor.info("seed: " + request.seed());
    }
    files.write(List.of(design), DesignFormat.CSV, System.out);
    System.out.flush();
  }
}
