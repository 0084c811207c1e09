package org.umaxpro.cli.internal.console;

import org.umaxpro.api.compare.Uniformity;
import org.umaxpro.api.compare.Visits;

/** A test of uniformity for the terminal. */
public final class UniformityText {
  /** From never visited to twice too often, in steps of a quarter. */
  private static final String SHADES = " .:-=+*#@";

  private UniformityText() {}

  /** Returns the map, the radial histogram and the verdict. */
  public static String of(Uniformity found) {
    return found.sampler()
        + ": "
        + found.description()
        + "\n"
        + found.legend()
        + "\n"
        + found.visits().allPairs().map(UniformityText::map).orElse("")
        + "\nLayers around the centre\n"
        + Listings.of(found.table())
        + "\n"
        + String.join("\n", found.gaps())
        + "\n"
        + Footnotes.paragraph("", found.verdict());
  }

  private static String map(Visits.Grid map) {
    int bins = map.bins();
    var text = new StringBuilder("\nFrequencies in all pairs of columns together:");
    text.append(" ' ' 0, ':' 0.5, '=' 1, '*' 1.5, '@' 2 or more\n");
    for (int y = bins - 1; y >= 0; y--) {
      text.append('|');
      for (int x = 0; x < bins; x++) {
        long shade = Math.round(4 * map.frequencies().get(x * bins + y));
        text.append(
            String.valueOf(SHADES.charAt((int) Math.min(SHADES.length() - 1, shade))).repeat(2));
      }
      text.append("|\n");
    }
    return text.toString();
  }
}
