package org.umaxpro.report.internal.study;

import static org.umaxpro.report.internal.page.Html.attribute;
import static org.umaxpro.report.internal.page.Html.tag;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.umaxpro.report.internal.page.Html;

/** A table with a named row for each item. A column in which every cell is empty is left out. */
final class Listing<T> {
  static final int MOST_OPEN_ROWS = 20;

  private record Column<T>(String classes, String heading, Function<T, ?> cell) {}

  private final List<T> items;
  private final String heading;
  private final Function<T, String> name;
  private final List<Column<T>> columns = new ArrayList<>();

  Listing(Collection<T> items, String heading, Function<T, String> name) {
    this.items = List.copyOf(items);
    this.heading = heading;
    this.name = name;
  }

  /**
   * Adds a column.
   *
   * @param classes such as {@code .number}; a {@code .plain} cell needs no heading on a phone
   */
  Listing<T> column(String classes, String title, Function<T, ?> cell) {
    if (items.stream().anyMatch(item -> !cell.apply(item).toString().isEmpty())) {
      columns.add(new Column<>(classes, title, cell));
    }
    return this;
  }

  /** Returns the table, folded if it is long, or nothing if there are no items. */
  Html html() {
    if (items.isEmpty()) {
      return Html.NONE;
    }
    return items.size() > MOST_OPEN_ROWS ? folded("All " + items.size() + " rows") : table();
  }

  Html folded(String title) {
    return tag("details", tag("summary", title), table());
  }

  private Html table() {
    Html head =
        tag(
            "tr",
            tag("th", heading),
            columns.stream().map(column -> tag("th" + column.classes, column.heading)).toList());
    return tag("div.listing", Html.table(head, items.stream().map(this::row).toList()));
  }

  private Html row(T item) {
    return tag(
        "tr",
        tag("th", attribute("scope", "row"), name.apply(item)),
        columns.stream()
            .map(
                column ->
                    tag(
                        "td" + column.classes,
                        attribute("data-label", column.heading),
                        column.cell.apply(item)))
            .toList());
  }
}
