package org.umaxpro.input.internal.family;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.input.MarginalFamily;

/** Weibull's distribution of smallest values, as of brittle strengths. */
@Component(service = MarginalFamily.class, property = "distribution.id=weibull")
public final class WeibullFamily extends LogGumbelFamily {
  /** Creates the service. */
  public WeibullFamily() {
    super("weibull", "Weibull for minima", -1);
  }

  @Override
  public List<String> aliases() {
    return List.of(
        "weibull-min",
        "weibull-minimum",
        "weibull-smallest",
        "ev3",
        "ev3-min",
        "ev-iii",
        "ev-iii-min",
        "extreme-value-3",
        "extreme-value-iii",
        "extreme-value-type-3",
        "extreme-value-type-iii",
        "type-3-smallest",
        "type-iii-smallest");
  }
}
