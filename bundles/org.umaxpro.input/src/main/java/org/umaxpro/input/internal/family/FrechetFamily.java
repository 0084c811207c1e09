package org.umaxpro.input.internal.family;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.input.MarginalFamily;

/** Fréchet's distribution of largest values, whose upper tail falls as a power. */
@Component(service = MarginalFamily.class, property = "distribution.id=frechet")
public final class FrechetFamily extends LogGumbelFamily {
  /** Creates the service. */
  public FrechetFamily() {
    super("frechet", "Frechet for maxima", 1);
  }

  @Override
  public List<String> aliases() {
    return List.of(
        "fr\u00e9chet",
        "frechet-max",
        "frechet-maximum",
        "frechet-largest",
        "inverse-weibull",
        "invweibull",
        "ev2",
        "ev-ii",
        "extreme-value-2",
        "extreme-value-ii",
        "extreme-value-type-2",
        "extreme-value-type-ii",
        "type-2-largest",
        "type-ii-largest");
  }
}
