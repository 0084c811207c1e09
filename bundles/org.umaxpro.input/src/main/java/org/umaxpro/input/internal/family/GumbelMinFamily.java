package org.umaxpro.input.internal.family;

import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.input.MarginalFamily;

/** Gumbel's distribution of smallest values. */
@Component(service = MarginalFamily.class, property = "distribution.id=gumbel-min")
public final class GumbelMinFamily extends ExtremeValueFamily {
  /** Creates the service. */
  public GumbelMinFamily() {
    super("gumbel-min", "Gumbel for minima", -1);
  }
}
