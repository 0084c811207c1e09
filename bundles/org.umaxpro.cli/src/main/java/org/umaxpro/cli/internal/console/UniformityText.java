package org.umaxpro.cli.internal.console;

import java.util.List;
import java.util.Map;
import org.umaxpro.internal.comparison.UniformityWords;
import org.umaxpro.internal.tree.Tree;

/** A test of uniformity for the terminal. */
public final class UniformityText {
  /** From never visited to twice too often, in steps of a quarter. */
  private static final String SHADES = " .:-=+*#@";

  private UniformityText() {}

  /** Returns the map, the radial histogram and the verdict. */
  public static String of(Map<String, Object> document) {
    var words = new UniformityWords(document);
    return Tree.text(document, "sampling", "sampler")
        + ": "
        + words.setting()
        + "\n"
        + UniformityWords.LEGEND
        + "\n"
        + map(Tree.map(document, "maps", "all_pairs"))
        + "\nLayers around the centre\n"
        + Listings.of(words.layers())
        + "\n"
        + words.undersampling()
        + "\n"
        + words.unvisited().map(line -> line + "\n").orElse("")
        + Footnotes.paragraph("", words.verdict());
  }

  private static String map(Map<String, Object> map) {
    if (map.isEmpty()) {
      return "";
    }
    int bins = (int) Tree.number(map, "bins");
    List<?> frequencies = Tree.list(map, "frequencies");
    var text = new StringBuilder("\nFrequencies in all pairs of columns together:");
    text.append(" ' ' 0, ':' 0.5, '=' 1, '*' 1.5, '@' 2 or more\n");
    for (int y = bins - 1; y >= 0; y--) {
      text.append('|');
      for (int x = 0; x < bins; x++) {
        long shade = Math.round(4 * Tree.number(frequencies.get(x * bins + y)));
        text.append(
            String.valueOf(SHADES.charAt((int) Math.min(SHADES.length() - 1, shade))).repeat(2));
      }
      text.append("|\n");
    }
    return text.toString();
  }
}
