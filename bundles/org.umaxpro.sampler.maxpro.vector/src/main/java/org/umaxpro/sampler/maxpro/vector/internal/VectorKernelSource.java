package org.umaxpro.sampler.maxpro.vector.internal;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.sampler.maxpro.kernel.KernelSource;
import org.umaxpro.sampler.maxpro.kernel.SwapKernel;

/** Offers the vector kernel where it helps. This class loads on any JVM, with or without flags. */
@Component
public final class VectorKernelSource implements KernelSource {
  private static final int NARROWEST_USEFUL_WIDTH = 4;

  private volatile boolean usable = hasOptimisingCompiler();

  @Override
  public Optional<SwapKernel> newKernel() {
    try {
      if (usable && VectorKernel.width() >= NARROWEST_USEFUL_WIDTH) {
        return Optional.of(new VectorKernel());
      }
    } catch (LinkageError moduleMissing) {
      usable = false;
    }
    return Optional.empty();
  }

  /**
   * Without HotSpot's top tier, vectors are objects on the heap, and far slower than plain code.
   */
  private static boolean hasOptimisingCompiler() {
    String mode = System.getProperty("java.vm.info", "");
    return System.getProperty("java.vm.name", "").contains("Server VM")
        && !mode.contains("interpreted")
        && !mode.contains("emulated-client");
  }
}
