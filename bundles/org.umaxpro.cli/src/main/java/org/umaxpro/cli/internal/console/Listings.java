package org.umaxpro.cli.internal.console;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.umaxpro.api.compare.Listing;

/** Prints a listing with its numbers aligned on the right. */
final class Listings {
  private Listings() {}

  static String of(Listing listing) {
    List<List<String>> lines = new ArrayList<>(List.of(listing.head()));
    lines.addAll(listing.rows());
    int[] widths = new int[listing.head().size()];
    for (int column : listing.numeric()) {
      widths[column] = lines.stream().mapToInt(line -> line.get(column).length()).max().orElse(0);
    }
    var table = new TextTable();
    for (List<String> line : lines) {
      table.row(
          IntStream.range(0, widths.length)
              .mapToObj(
                  c -> " ".repeat(Math.max(0, widths[c] - line.get(c).length())) + line.get(c))
              .toList());
    }
    return table.toString();
  }
}
