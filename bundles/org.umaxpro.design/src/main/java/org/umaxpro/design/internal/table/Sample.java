package org.umaxpro.design.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.internal.literal.Spelling;

/** The first records of a file, as one separator splits them. */
record Sample(char separator, List<Line> lines) {
  static final int RECORDS = 200;
  private static final int CELLS = 50_000;
  private static final int CHARACTERS = 4 * TableLimits.LINE_LENGTH;

  /** Finds the separator: the one under which most of the text reads as numbers. */
  static Sample detect(String text, Path file) throws IOException {
    String head = text.substring(0, Math.min(text.length(), CHARACTERS));
    Matcher hint = Lines.EXCEL_HINT.matcher(head);
    if (hint.lookingAt()) {
      return of(head, hint.group(1).charAt(0));
    }
    Sample best = null;
    for (char separator : new char[] {'\t', ';', ',', '|'}) {
      if (head.indexOf(separator) >= 0) {
        Sample sample = of(head, separator);
        boolean splits =
            sample.usualWidth() > 1 || sample.headerWidth() > 1 || sample.endsEachLine();
        if (splits && (best == null || sample.digits() > best.digits())) {
          best = sample;
        }
      }
    }
    if (best != null && best.digits() > 0 && best.headerWidth() >= best.usualWidth()) {
      return best;
    }
    Sample blanks = of(head, Lines.BLANKS);
    if (best == null) {
      // One column of labels may hold spaces.
      return blanks.usualWidth() > 1 && blanks.digits() > 0 ? blanks : of(head, '\t');
    }
    if (blanks.digits() <= best.digits()) {
      return best;
    }
    if (best.separator == ',' && blanks.usualWidth() == 1) {
      if (best.headerWidth() == 1) {
        return of(head, '\t'); // One name, which may hold spaces, over decimal commas.
      }
      Line first = blanks.data().get(0);
      throw new InvalidInputException(
          Location.of(file, first.number()),
          Spelling.quote(first.cells().get(0))
              + " may be two numbers, or one with a decimal comma; add a header that names the"
              + " columns");
    }
    return blanks;
  }

  /** Returns the width of most rows of data; of two that are as common, the greater. */
  int usualWidth() {
    Map<Integer, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
    data().forEach(line -> counts.merge(line.width(), 1, Integer::sum));
    return counts.isEmpty()
        ? 0
        : Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** Returns the records with a number in them, or all if there is none. */
  List<Line> data() {
    List<Line> all = lines.stream().filter(line -> !line.comment()).toList();
    List<Line> numeric = all.stream().filter(Line::hasNumber).toList();
    return numeric.isEmpty() ? all : numeric;
  }

  private static Sample of(String head, char separator) throws IOException {
    var source = new Lines(head, separator);
    List<Line> lines = new ArrayList<>();
    try {
      int cells = 0;
      for (Line line; lines.size() < RECORDS && cells < CELLS && (line = source.next()) != null; ) {
        lines.add(line);
        cells += line.width();
      }
    } catch (UncheckedIOException openQuote) {
      // The sample ends here. If the separator is the right one, reading the file reports it.
    }
    return new Sample(separator, lines);
  }

  /** A sheet with one column is saved with separators if a cell beside it was ever used. */
  private boolean endsEachLine() {
    return !lines.isEmpty() && lines.stream().allMatch(line -> line.span() > 1);
  }

  private int digits() {
    return data().stream()
        .flatMap(line -> line.cells().stream())
        .filter(Numerals::isNumber)
        .mapToInt(String::length)
        .sum();
  }

  /** Returns the width of the last line of words above the numbers, or 0. */
  private int headerWidth() {
    List<Line> above = lines.stream().takeWhile(line -> line.comment() || line.isText()).toList();
    Line last = above.isEmpty() ? null : above.get(above.size() - 1);
    return last == null ? 0 : last.width();
  }
}
