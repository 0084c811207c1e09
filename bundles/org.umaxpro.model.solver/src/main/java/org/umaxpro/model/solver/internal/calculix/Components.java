package org.umaxpro.model.solver.internal.calculix;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.umaxpro.api.Setting;
import org.umaxpro.internal.literal.Spelling;

/** The numbers that can be taken from a row of a .dat file. */
final class Components {
  private static final Map<String, ToDoubleFunction<double[]>> OF_VECTOR = new LinkedHashMap<>();
  private static final Map<String, ToDoubleFunction<double[]>> OF_STRESS = new LinkedHashMap<>();

  static {
    addColumns(OF_VECTOR, "x", "y", "z");
    OF_VECTOR.put("magnitude", v -> StrictMath.hypot(StrictMath.hypot(v[0], v[1]), v[2]));
    addColumns(OF_STRESS, "xx", "yy", "zz", "xy", "xz", "yz");
    OF_STRESS.put("mises", Components::vonMises);
    OF_STRESS.put("principal1", s -> principal(s, 0));
    OF_STRESS.put("principal2", s -> principal(s, 2));
    OF_STRESS.put("principal3", s -> principal(s, 1));
  }

  private Components() {}

  /** Returns the usual name of the component that a setting means: sxx is xx, von_mises mises. */
  static String name(Setting component, Output.Kind kind) {
    Set<String> names = of(kind).keySet();
    String typed = component.asText();
    return Spelling.match(typed, names)
        .or(() -> Spelling.match(typed.replaceFirst("(?i)^(von[-_ ]?|[suf])", ""), names))
        .orElseThrow(
            () ->
                component.error(
                    "expected one of " + String.join(", ", names) + ", but found " + component));
  }

  static ToDoubleFunction<double[]> named(String name, Output.Kind kind) {
    return Objects.requireNonNull(of(kind).get(name));
  }

  private static Map<String, ToDoubleFunction<double[]>> of(Output.Kind kind) {
    return kind == Output.Kind.STRESSES ? OF_STRESS : OF_VECTOR;
  }

  private static void addColumns(Map<String, ToDoubleFunction<double[]>> into, String... names) {
    for (int i = 0; i < names.length; i++) {
      int column = i;
      into.put(names[i], row -> row[column]);
    }
  }

  private static double vonMises(double[] s) {
    double normal = square(s[0] - s[1]) + square(s[1] - s[2]) + square(s[2] - s[0]);
    return Math.sqrt(normal / 2 + 3 * (square(s[3]) + square(s[4]) + square(s[5])));
  }

  /**
   * Solves the characteristic cubic by its Lode angle. Near a double root it keeps eight digits,
   * which is more than ccx prints.
   */
  private static double principal(double[] s, int thirdsOfATurn) {
    double mean = (s[0] + s[1] + s[2]) / 3;
    double radius = vonMises(s) / 3;
    if (radius == 0) {
      return mean;
    }
    double xx = (s[0] - mean) / radius;
    double yy = (s[1] - mean) / radius;
    double zz = (s[2] - mean) / radius;
    double xy = s[3] / radius;
    double xz = s[4] / radius;
    double yz = s[5] / radius;
    double determinant =
        xx * (yy * zz - yz * yz) - xy * (xy * zz - yz * xz) + xz * (xy * yz - yy * xz);
    double angle = StrictMath.acos(Math.max(-1, Math.min(1, determinant / 2)));
    return mean + 2 * radius * StrictMath.cos((angle + 2 * Math.PI * thirdsOfATurn) / 3);
  }

  private static double square(double x) {
    return x * x;
  }
}
