package org.umaxpro.input.internal.family;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.input.MarginalFamily;

/** Gumbel's distribution of smallest values. */
@Component(service = MarginalFamily.class, property = "distribution.id=gumbel-min")
public final class GumbelMinFamily extends ExtremeValueFamily {
  /** Creates the service. */
  public GumbelMinFamily() {
    super("gumbel-min", "Gumbel for minima", -1);
  }

  @Override
  public List<String> aliases() {
    return List.of(
        "gumbel-minimum",
        "gumbel-minima",
        "gumbel-smallest",
        "gumbel-l",
        "gumbel-left",
        "min-gumbel",
        "gumbel (min)",
        "ev1-min",
        "ev-i-min",
        "type-1-smallest",
        "type-i-smallest",
        "smallest-extreme-value");
  }
}
