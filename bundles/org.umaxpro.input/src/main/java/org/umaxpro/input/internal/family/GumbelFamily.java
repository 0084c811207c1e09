package org.umaxpro.input.internal.family;

import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.input.MarginalFamily;

/** Gumbel's distribution of largest values, as of yearly loads. */
@Component(service = MarginalFamily.class, property = "distribution.id=gumbel")
public final class GumbelFamily extends ExtremeValueFamily {
  /** Creates the service. */
  public GumbelFamily() {
    super("gumbel", "Gumbel for maxima", 1);
  }
}
