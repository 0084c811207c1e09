package org.umaxpro.sampler.maxpro.internal;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.metatype.annotations.Designate;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.sampling.Effort;
import org.umaxpro.api.sampling.Kernel;
import org.umaxpro.api.sampling.Placement;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.internal.parallel.Parallel;
import org.umaxpro.internal.service.Services;
import org.umaxpro.sampler.maxpro.kernel.KernelSource;
import org.umaxpro.sampler.maxpro.kernel.PlainKernel;
import org.umaxpro.sampler.maxpro.kernel.SwapKernel;

/**
 * What a host gives the annealed samplers: configured defaults and, perhaps, a faster kernel. Both
 * may change at any time; a call keeps what it found when it began.
 */
@Component(service = Environment.class, configurationPid = Environment.PID)
@Designate(ocd = Defaults.class)
public final class Environment {
  static final String PID = "org.umaxpro.sampler.maxpro";

  private static final int MAX_THREADS = 1024;

  private volatile Map<String, Object> configuration;

  @Reference(
      cardinality = ReferenceCardinality.OPTIONAL,
      policy = ReferencePolicy.DYNAMIC,
      policyOption = ReferencePolicyOption.GREEDY)
  private volatile @Nullable KernelSource fastKernels;

  @Activate
  public Environment(Map<String, Object> configuration) {
    this.configuration = configuration;
  }

  /** Stands in for Declarative Services on a plain class path. */
  static Environment onClassPath() {
    var environment = new Environment(Map.of());
    environment.fastKernels = Services.all(KernelSource.class).stream().findFirst().orElse(null);
    return environment;
  }

  @Modified
  void configure(Map<String, Object> configuration) {
    this.configuration = configuration;
  }

  /** Fills in the options that decide a design, so that its origin is enough to repeat it. */
  SampleRequest withDefaults(SampleRequest request) {
    SampleRequest timed = request.withEffort(request.effort().orElseGet(this::defaultEffort));
    return Route.isRestricted(request)
        ? timed
        : timed.withPlacement(request.placement().orElse(Placement.MIDPOINT));
  }

  int threads(SampleRequest request) {
    return request.threads().orElseGet(this::defaultThreads);
  }

  /** Returns a maker of kernels for designs of a size. */
  Supplier<SwapKernel> kernels(Kernel wanted, int size) {
    KernelSource source = wanted == Kernel.AUTO ? fastKernels : null;
    return () ->
        Optional.ofNullable(source)
            .flatMap(KernelSource::newKernel)
            .orElseGet(() -> new PlainKernel(size));
  }

  // A bad value fails the call that needs it. Failing activation would hide the samplers instead,
  // and tell only the framework's log why.

  private Effort defaultEffort() {
    String value = setting("effort", "standard");
    for (Effort effort : Effort.values()) {
      if (effort.name().equalsIgnoreCase(value)) {
        return effort;
      }
    }
    throw misconfigured("effort", value, "quick, standard or thorough");
  }

  private int defaultThreads() {
    String value = setting("threads", "0");
    if (!value.matches("[0-9]{1,4}") || Integer.parseInt(value) > MAX_THREADS) {
      throw misconfigured(
          "threads", value, "from 1 to " + MAX_THREADS + ", or 0 for one for each processor");
    }
    int threads = Integer.parseInt(value);
    return threads == 0 ? Parallel.defaultThreads() : threads;
  }

  private String setting(String key, String fallback) {
    return Objects.toString(configuration.get(key), fallback).strip();
  }

  private static InvalidInputException misconfigured(String key, String value, String allowed) {
    return new InvalidInputException(
        "the configuration "
            + PID
            + " sets "
            + key
            + " to '"
            + value
            + "', but it must be "
            + allowed);
  }
}
