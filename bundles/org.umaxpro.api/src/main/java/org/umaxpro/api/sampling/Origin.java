package org.umaxpro.api.sampling;

/**
 * Where a design came from: enough to draw it again with the same release. Immutable.
 *
 * @since 1.0
 */
public final class Origin {
  private final SamplerInfo sampler;
  private final SampleRequest request;

  Origin(SamplerInfo sampler, SampleRequest request) {
    this.sampler = sampler;
    this.request = request;
  }

  /** {@return the sampler, with its version} */
  public SamplerInfo sampler() {
    return sampler;
  }

  /** {@return the request, with its seed and the defaults that the sampler filled in} */
  public SampleRequest request() {
    return request;
  }
}
