package org.umaxpro.reliability.internal.approximation;

import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.reliability.ReliabilityMethod;

/** The method {@code form}. */
@Component(service = ReliabilityMethod.class, property = "reliability.method=form")
public final class Form extends Approximation {
  /** Creates the service. */
  public Form() {
    super(false);
  }

  @Override
  public String id() {
    return "form";
  }

  @Override
  public String description() {
    return "First-order approximation at the design points; few runs, but no interval";
  }
}
