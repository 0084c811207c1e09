package org.umaxpro.input.internal.family;

import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.input.MarginalFamily;

/** Fréchet's distribution of largest values, whose upper tail falls as a power. */
@Component(service = MarginalFamily.class, property = "distribution.id=frechet")
public final class FrechetFamily extends LogGumbelFamily {
  /** Creates the service. */
  public FrechetFamily() {
    super("frechet", "Frechet for maxima", 1);
  }
}
