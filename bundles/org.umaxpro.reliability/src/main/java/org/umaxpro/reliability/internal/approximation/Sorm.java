package org.umaxpro.reliability.internal.approximation;

import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.reliability.ReliabilityMethod;

/** The method {@code sorm}. */
@Component(service = ReliabilityMethod.class, property = "reliability.method=sorm")
public final class Sorm extends Approximation {
  /** Creates the service. */
  public Sorm() {
    super(true);
  }

  @Override
  public String id() {
    return "sorm";
  }

  @Override
  public String description() {
    return "FORM corrected for curvature; more runs, and no interval";
  }
}
