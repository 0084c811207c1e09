package org.umaxpro.report.internal.study;

import static org.umaxpro.report.internal.page.Html.attribute;
import static org.umaxpro.report.internal.page.Html.tag;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.umaxpro.report.internal.page.Html;

/** Numbers the notes on estimates, so that one that holds for many is printed once. */
final class Footnotes {
  private final Set<String> saidElsewhere;
  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  private int printed;

  Footnotes(Collection<String> saidElsewhere) {
    this.saidElsewhere = Set.copyOf(saidElsewhere);
  }

  /** Says in words what a colour says, for print and for those who see no colour. */
  static Html flag(String words) {
    return words.isEmpty() ? Html.NONE : Html.join(" ", tag("span.flag", words));
  }

  /** Returns the marks that point to some notes: in brackets, as raised they would be exponents. */
  Html marks(List<String> notes) {
    List<Html> links = new ArrayList<>();
    for (String note : notes) {
      if (!saidElsewhere.contains(note)) {
        int number = numbers.computeIfAbsent(note, absent -> numbers.size() + 1);
        var target = attribute("href", "#note-" + number);
        links.add(
            Html.join(" ", tag("a.mark", target, attribute("title", note), "[" + number + "]")));
      }
    }
    return Html.join(links);
  }

  /** Returns the notes that were marked since the last call. */
  Html list() {
    List<Html> items =
        numbers.entrySet().stream()
            .skip(printed)
            .map(note -> tag("li", attribute("id", "note-" + note.getValue()), note.getKey()))
            .toList();
    int first = printed + 1;
    printed = numbers.size();
    return items.isEmpty()
        ? Html.NONE
        : tag("ol.notes", attribute("start", Integer.toString(first)), items);
  }
}
