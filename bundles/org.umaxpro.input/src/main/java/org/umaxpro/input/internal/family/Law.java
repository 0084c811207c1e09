package org.umaxpro.input.internal.family;

import java.util.LinkedHashMap;
import java.util.Map;
import org.umaxpro.input.internal.marginal.Curve;

/** What a family makes of its parameters: the native ones in order, the moments and the curve. */
record Law(Map<String, Double> parameters, double mean, double std, Curve curve) {
  Law(double mean, double std, Curve curve) {
    this(Map.of(), mean, std, curve);
  }

  /** Returns this with one more native parameter. */
  Law with(String name, double value) {
    Map<String, Double> more = new LinkedHashMap<>(parameters);
    more.put(name, value);
    return new Law(more, mean, std, curve);
  }

  /** Returns this moved along the axis. A location of 0 is no parameter. */
  Law shifted(double location) {
    return location == 0
        ? this
        : new Law(parameters, mean + location, std, curve.affine(location, 1))
            .with("location", location);
  }
}
