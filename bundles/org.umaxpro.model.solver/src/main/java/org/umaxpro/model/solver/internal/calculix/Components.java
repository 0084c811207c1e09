package org.umaxpro.model.solver.internal.calculix;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.umaxpro.api.Setting;
import org.umaxpro.internal.literal.Spelling;

/** The numbers that can be taken from a row of results, in the order of the .dat file. */
enum Components {
  SCALAR(1, ""),
  VECTOR(3, "x y z magnitude"),
  STRESS(6, "xx yy zz xy xz yz mises principal1 principal2 principal3"),
  /** Its shear components are the tensor's, half of the engineering ones. */
  STRAIN(6, "xx yy zz xy xz yz mises principal1 principal2 principal3"),
  /**
   * The four lines of a section: its force, and its moment about the origin; its centroid and
   * normal; its moment about the centroid; its area and the forces and moments in its own axes.
   */
  SECTION(20, "x y z magnitude mx my mz normal shear torque bending area"),
  BEAM(6, "shear1 shear2 normal torque moment2 moment1");

  final int columns;
  private final String names;

  Components(int columns, String names) {
    this.columns = columns;
    this.names = names;
  }

  /** Returns the usual name of the component that a setting means: sxx is xx, von_mises mises. */
  String name(Setting component) {
    String typed = component.asText();
    return Spelling.match(typed, names())
        .or(() -> Spelling.match(typed.replaceFirst("(?i)^(von[-_ ]?|[sufevq])", ""), names()))
        .orElseThrow(
            () ->
                component.error(
                    "expected one of " + String.join(", ", names()) + ", but found " + component));
  }

  ToDoubleFunction<double[]> named(String name) {
    return switch (name) {
      case "magnitude" -> v -> StrictMath.hypot(StrictMath.hypot(v[0], v[1]), v[2]);
      // The equivalent strain is the axial one in a bar that keeps its volume.
      case "mises" -> this == STRAIN ? e -> vonMises(e) * 2 / 3 : Components::vonMises;
      case "principal1" -> s -> principal(s, 0);
      case "principal2" -> s -> principal(s, 2);
      case "principal3" -> s -> principal(s, 1);
      default -> {
        int column = this == SECTION ? sectionColumn(name) : names().indexOf(name);
        yield row -> row[column];
      }
    };
  }

  private List<String> names() {
    return List.of(names.split(" ", -1));
  }

  private int sectionColumn(String name) {
    int own =
        List.of("mx", "my", "mz", "area", "normal", "shear", "torque", "bending").indexOf(name);
    return own < 0 ? names().indexOf(name) : 12 + own;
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
