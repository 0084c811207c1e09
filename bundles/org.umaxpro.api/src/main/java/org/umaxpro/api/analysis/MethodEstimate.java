package org.umaxpro.api.analysis;

import java.util.List;

/** A reliability method's number. Its notes are those of the result that holds it. */
record MethodEstimate(double value, double low, double high, String method) implements Estimate {
  @Override
  public List<String> notes() {
    return List.of();
  }
}
