package org.umaxpro.design.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.internal.literal.Spelling;

/**
 * What stands above a table's data.
 *
 * @param names a name for each cell of a row, empty where a column has none; none without a header
 * @param headerLine the line of the names, or 0
 * @param lastLine the last line that is no data, or 0
 * @param units the cells of a row of units, or none
 */
record Heading(List<String> names, int headerLine, int lastLine, List<String> units) {
  private static final Pattern UNIT =
      Pattern.compile(
          "[-–—]+|[%‰°]|[(\\[].*[)\\]]|(?:1/)?(?:(?:[GMkcmµμn]?(?:Pa|N|Nm|Nmm|m|g|s|Hz|J|W|V|A|K)"
              + "|°[CF]|deg|rad|psi|ksi|lbf?|kip|in|ft|bar|min|h|t|days?|years?|rpm)(?:\\^?-?[1-4]|[²³⁴])?[/*·. ]?){1,4}");

  private Heading(List<String> names, int headerLine, int lastLine) {
    this(names, headerLine, lastLine, List.of());
  }

  /** Adds unnamed columns for what a spreadsheet has to the right of its table. */
  Heading widenedFor(Sample sample) {
    List<String> wide = new ArrayList<>(names);
    for (Line header : sample.lines()) {
      if (header.number() == headerLine) {
        int widest = sample.lines().stream().mapToInt(Line::width).max().orElse(0);
        wide.addAll(
            Collections.nCopies(Math.max(0, Math.min(widest, header.span()) - names.size()), ""));
      }
    }
    return new Heading(wide, headerLine, lastLine, units);
  }

  String unit(int column) {
    return column < units.size() ? units.get(column) : "";
  }

  static Heading find(Sample sample, Path file) {
    List<Line> lines = sample.lines().stream().filter(line -> !line.comment()).toList();
    int width = sample.usualWidth();
    Line first = firstRow(sample.data().stream().filter(line -> line.width() == width).toList());
    if (!first.hasNumber()) {
      return new Heading(namesOf(first), first.number(), first.number());
    }
    List<Line> above = lines.subList(0, lines.indexOf(first));
    List<Line> texts = above.stream().filter(line -> isAboveData(line, first)).toList();
    List<Line> fitting =
        texts.stream()
            .filter(line -> line.upTo(width).isText() && fits(line, width, sample))
            .toList();
    if (!fitting.isEmpty()) {
      return choose(fitting, above, width, file);
    }
    int title = texts.isEmpty() ? 0 : texts.get(texts.size() - 1).number();
    if (title > 0 && texts.get(texts.size() - 1).isText()) {
      Line last = texts.get(texts.size() - 1);
      if (last.width() == width - 1 && hasRowNames(sample)) {
        List<String> names = new ArrayList<>(namesOf(last));
        names.add(0, "");
        return new Heading(names, title, title);
      }
      if (sample.separator() != Lines.BLANKS && last.filled().size() > 1) {
        // A header that is too short: reading the rows says so.
        return new Heading(namesOf(last), title, title);
      }
    }
    return isPandasHeader(first, sample, file)
        ? new Heading(namesOf(first), first.number(), first.number())
        : inComment(sample, first, title);
  }

  /** A title may be as wide as the rows, and have a number. */
  private static Line firstRow(List<Line> wide) {
    Line typical = wide.get(wide.size() / 2);
    return wide.stream()
        .filter(line -> !typical.hasNumber() || !isAboveData(line, typical))
        .findFirst()
        .orElse(typical);
  }

  /** A title may hold a number, as in "Study 7", but starts with a word where the rows do not. */
  private static boolean isAboveData(Line line, Line row) {
    String start = line.cells().get(0);
    return line.isText()
        || (!Numerals.isNumber(start)
            && !Numerals.isMissing(start)
            && Numerals.isNumber(row.cells().get(0)));
  }

  private static boolean fits(Line line, int width, Sample sample) {
    // Only where separators mark empty cells can the last columns be blank in most rows.
    return sample.separator() == Lines.BLANKS ? line.width() == width : line.width() >= width;
  }

  /** Tells the header from a title or group names above it, and from units below it. */
  private static Heading choose(List<Line> fitting, List<Line> above, int width, Path file) {
    // A row of categories whose run failed has no number either, but it has gaps.
    int most = fitting.stream().mapToInt(line -> countNames(line, width)).max().orElseThrow();
    int index = fitting.size() - 1;
    while (index > 0
        && (countNames(fitting.get(index), width) < most
            || isUnits(fitting.get(index), fitting.get(index - 1)))) {
      index--;
    }
    Line header = fitting.get(index);
    if (index > 0
        && isAbove(fitting.get(index - 1), header)
        && isNames(fitting.get(index - 1), width)) {
      throw new InvalidInputException(
          Location.of(file, header.number()),
          "this line has no number, starting with "
              + Spelling.quote(header.filled().get(0))
              + ", and follows another that looks like the header; keep one of the two");
    }
    return above.stream()
        .filter(line -> isUnits(line, header))
        .findFirst()
        .map(units -> new Heading(namesOf(header), header.number(), units.number(), units.cells()))
        .orElse(new Heading(namesOf(header), header.number(), header.number()));
  }

  /** The first column, of row labels, needs no name. */
  private static int countNames(Line line, int width) {
    return (int)
        line.cells().stream()
            .limit(width)
            .skip(1)
            .filter(cell -> !Numerals.isMissing(cell))
            .count();
  }

  private static boolean isAbove(Line upper, Line lower) {
    return upper.number() + 1 == lower.number();
  }

  /**
   * Units stand right below a line that names each of their columns. Not all need be known, but
   * names such as h, t and N pass for units, so single letters prove nothing about the others.
   */
  private static boolean isUnits(Line line, Line upper) {
    List<String> cells = line.filled();
    List<String> known = cells.stream().filter(cell -> UNIT.matcher(cell).matches()).toList();
    long certain = known.stream().filter(unit -> !unit.matches("\\p{L}")).count();
    return isAbove(upper, line)
        && !line.hasNumber()
        && Set.copyOf(upper.filled()).size() >= cells.size()
        && (known.size() == cells.size() || 2 * certain >= cells.size());
  }

  private static boolean isNames(Line line, int width) {
    List<String> names = namesOf(line);
    return Set.copyOf(line.filled()).size() >= width
        && names.stream().noneMatch(name -> name.contains(" ") || name.contains(":"));
  }

  /**
   * R's write.table leaves the row names, which are distinct words or integers, without a header.
   */
  private static boolean hasRowNames(Sample sample) {
    List<String> labels = sample.data().stream().map(line -> line.cells().get(0)).toList();
    if (Set.copyOf(labels).size() < labels.size()) {
      return false;
    }
    return labels.stream().noneMatch(Numerals::isNumber)
        || labels.stream().allMatch(label -> label.matches("[1-9]\\d{0,8}"))
        // Printed data frames count from 0.
        || IntStream.range(0, labels.size()).allMatch(i -> labels.get(i).equals("" + i));
  }

  /** pandas heads unnamed columns with 0, 1, 2 and so on. */
  private static boolean isPandasHeader(Line first, Sample sample, Path file) {
    List<String> cells = first.filled();
    if (!IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals("" + i))) {
      return false;
    }
    if (first.cells().get(0).isEmpty() && cells.size() == first.width() - 1) {
      return true;
    }
    List<String> below =
        sample.data().stream().skip(1).flatMap(line -> line.filled().stream()).toList();
    // pandas writes a whole number as 1.0.
    if (below.isEmpty() || below.stream().anyMatch(cell -> cell.matches("-?\\d+"))) {
      return false;
    }
    if (cells.size() > 2) {
      return true;
    }
    throw new InvalidInputException(
        Location.of(file, first.number()),
        "this line may be values, or the column numbers that pandas writes; start the file with"
            + " a header that names the columns");
  }

  /** NumPy's savetxt writes the header as a comment. */
  private static Heading inComment(Sample sample, Line first, int title) {
    int index = sample.lines().indexOf(first);
    Line above = index == 0 ? first : sample.lines().get(index - 1);
    return above.comment()
            && above.isText()
            && above.width() == first.width()
            && isNames(above, first.width())
        ? new Heading(namesOf(above), above.number(), above.number())
        : new Heading(List.of(), 0, title);
  }

  private static List<String> namesOf(Line line) {
    List<String> names = new ArrayList<>();
    for (String cell : line.cells()) {
      names.add(SpreadsheetText.unguard(cell.replace('\u00a0', ' ').replace('\n', ' ').strip()));
    }
    // Dakota marks its header with a percent sign, and others with a hash.
    names.set(0, names.get(0).replaceFirst("^[%#](?=\\p{L})", ""));
    return names;
  }
}
