package org.umaxpro.input.internal.family;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.input.MarginalFamily;

/** Gumbel's distribution of largest values, as of yearly loads. */
@Component(service = MarginalFamily.class, property = "distribution.id=gumbel")
public final class GumbelFamily extends ExtremeValueFamily {
  /** Creates the service. */
  public GumbelFamily() {
    super("gumbel", "Gumbel for maxima", 1);
  }

  @Override
  public List<String> aliases() {
    return List.of(
        "gumbel-max",
        "gumbel-maximum",
        "gumbel-maxima",
        "gumbel-largest",
        "gumbel-r",
        "gumbel-right",
        "max-gumbel",
        "gumbel (max)",
        "ev1",
        "ev-i",
        "ev1-max",
        "extreme-value-1",
        "extreme-value-i",
        "extreme-value-type-1",
        "extreme-value-type-i",
        "type-1-largest",
        "type-i-largest",
        "largest-extreme-value");
  }
}
