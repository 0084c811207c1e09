package org.umaxpro.api.sampling;

/** Where a design came from: enough to draw it again with the same release. Immutable. */
public final class Origin {
  private final SamplerInfo sampler;
  private final SampleRequest request;

  Origin(SamplerInfo sampler, SampleRequest request) {
    this.sampler = sampler;
    this.request = request;
  }

  /** Returns the sampler, with its version. */
  public SamplerInfo sampler() {
    return sampler;
  }

  /** Returns the request, with its seed and the defaults that the sampler filled in. */
  public SampleRequest request() {
    return request;
  }
}
