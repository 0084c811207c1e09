package org.umaxpro.api.compare;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.sampling.SampleRequest;
import org.umaxpro.api.sampling.Sampler;
import org.umaxpro.api.study.ResultFolder;
import org.umaxpro.api.study.Study;

/**
 * Judges samplers by drawing many designs. Design {@code r} always answers {@link
 * SampleRequest#replicate}{@code (r)}, and no result depends on the number of threads. Thread-safe.
 *
 * @since 1.0
 */
@ProviderType
public interface Comparisons {
  /**
   * Compares samplers on a study's own model.
   *
   * @param study whose model is run
   * @param request what to compare
   * @param monitor receives progress, and can cancel
   * @return each sampler's errors
   * @throws InvalidInputException at once, for a request past the limits or a model that is not
   *     {@linkplain org.umaxpro.api.model.InProcessModel#isCheap cheap}; such a model is never run
   * @throws CancellationException if cancelled
   */
  Comparison compare(Study study, ComparisonRequest request, Monitor monitor);

  /**
   * Compares samplers on the surrogate of a study's stored runs. If the study fitted none, one is
   * fitted for this call. The model is not run, and the folder does not change.
   *
   * @param folder whose runs are fitted
   * @param request what to compare
   * @param monitor receives progress, and can cancel
   * @return each sampler's errors
   * @throws IOException if the folder cannot be read
   * @throws InvalidInputException for a request past the limits, or runs that allow no surrogate
   * @throws CancellationException if cancelled
   */
  Comparison compare(ResultFolder folder, ComparisonRequest request, Monitor monitor)
      throws IOException;

  /**
   * Finds how often a sampler's points fall in each region, over independent designs.
   *
   * @param sampler the one to test
   * @param request the size, the seed and the options of its designs
   * @param designs how many to draw
   * @param monitor receives progress, and can cancel
   * @return the verdict, with the frequencies
   * @throws InvalidInputException at once, for a size or a number of designs past the limits
   * @throws CancellationException if cancelled
   */
  Uniformity uniformity(Sampler sampler, SampleRequest request, int designs, Monitor monitor);
}
