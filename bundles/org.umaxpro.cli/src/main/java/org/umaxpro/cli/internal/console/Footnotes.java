package org.umaxpro.cli.internal.console;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** Numbers the notes of a table, each distinct one once. */
final class Footnotes {
  private static final int LINE_WIDTH = 100;

  private final Map<String, Integer> numbers = new LinkedHashMap<>();

  private final Set<String> saidElsewhere;

  Footnotes(Collection<String> saidElsewhere) {
    this.saidElsewhere = Set.copyOf(saidElsewhere);
  }

  /** Returns the marks of some notes, such as " (1, 3)". */
  String mark(List<String> notes) {
    var marks = new StringJoiner(", ", " (", ")").setEmptyValue("");
    for (String note : notes) {
      if (!saidElsewhere.contains(note)) {
        marks.add(numbers.computeIfAbsent(note, absent -> numbers.size() + 1).toString());
      }
    }
    return marks.toString();
  }

  /** Returns the notes below a blank line, or nothing. */
  String text() {
    var text = new StringBuilder(numbers.isEmpty() ? "" : "\n");
    numbers.forEach((note, number) -> text.append(paragraph("(" + number + ") ", note)));
    return text.toString();
  }

  /** Wraps a sentence or two, indented under a lead. */
  static String paragraph(String lead, String words) {
    var text = new StringBuilder(lead);
    int column = lead.length();
    for (String word : words.split(" ", -1)) {
      if (column > lead.length()) {
        boolean fits = column + 1 + word.length() <= LINE_WIDTH;
        text.append(fits ? " " : "\n" + " ".repeat(lead.length()));
        column = fits ? column + 1 : lead.length();
      }
      text.append(word);
      column += word.length();
    }
    return text.append('\n').toString();
  }
}
