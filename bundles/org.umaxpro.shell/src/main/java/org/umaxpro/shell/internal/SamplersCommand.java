package org.umaxpro.shell.internal;

import java.util.List;
import java.util.Locale;
import org.apache.felix.service.command.Descriptor;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.sampling.SamplerInfo;

/** {@code umaxpro:samplers}. */
@Component(
    service = SamplersCommand.class,
    property = {"osgi.command.scope=umaxpro", "osgi.command.function=samplers"})
public final class SamplersCommand {
  private static final String ROW = "%-18s %-6s %-8s %-9s %s%n";

  @Reference private volatile List<Sampler> samplers = List.of();

  @Descriptor("List the installed samplers, the highest ranking first")
  public void samplers() {
    System.out.printf(Locale.ROOT, ROW, "id", "latin", "uniform", "version", "name");
    for (Sampler sampler : Ranking.highestFirst(samplers)) {
      try {
        SamplerInfo info = sampler.info();
        System.out.printf(
            Locale.ROOT,
            ROW,
            info.id(),
            info.isLatin() ? "yes" : "no",
            info.isUniform() ? "yes" : "no",
            info.version(),
            info.name());
      } catch (RuntimeException | LinkageError e) {
        System.err.println("warning: " + sampler.getClass().getName() + " is broken: " + e);
      }
    }
  }
}
