package org.umaxpro.design.internal.table;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.internal.literal.Spelling;

/**
 * A table's column names, and how they are matched with the names that a caller looks for.
 *
 * @param units each name's cell in the row of units, or an empty text
 */
record Header(List<String> names, List<String> units, Location location, Monitor monitor) {
  private static final int MOST_LISTED = 12;
  private static final Pattern SEPARATORS = Pattern.compile("[-_.\\s]");
  private static final Pattern UNIT = Pattern.compile("[(\\[][^(\\[]*[)\\]]$| (/|in) \\S+$");
  private static final Pattern AROUND_UNIT = Pattern.compile("^([(\\[]|/ |in )|[)\\]]$");

  /** UTF-8 is among them because a spreadsheet opens our own CSV files as Western too. */
  private static final List<String> CODE_PAGES =
      List.of(
          "UTF-8", "cp1250", "cp1251", "cp1253", "cp1254", "cp1255", "cp1256", "cp1257", "ms932",
          "ms936", "ms949", "ms950");

  /** Returns each name's column, or -1. A closer match always wins, so E and e stay apart. */
  int[] find(List<String> wanted) {
    int[] columns = new int[wanted.size()];
    Arrays.fill(columns, -1);
    match(wanted, columns, name -> name, name -> name);
    match(wanted, columns, Header::lowerCase, Header::lowerCase);
    match(wanted, columns, Header::fold, Header::fold);
    if (!names.stream().allMatch(Header::isAscii)) {
      for (String page : CODE_PAGES) {
        match(wanted, columns, name -> asWestern(name, page), name -> name);
      }
    }
    int[] before = columns.clone();
    match(wanted, columns, name -> name, Header::withoutUnit);
    match(wanted, columns, Header::fold, name -> fold(withoutUnit(name)));
    for (int w = 0; w < columns.length; w++) {
      if (columns[w] != before[w]) {
        monitor.warning(
            location
                + ": the column "
                + Spelling.quote(names.get(columns[w]))
                + " is read as "
                + wanted.get(w)
                + "; units are not converted");
      }
    }
    return columns;
  }

  String bareName(int column) {
    return names.isEmpty() ? "" : UNIT.matcher(names.get(column)).replaceFirst("").strip();
  }

  String unit(int column) {
    if (names.isEmpty()) {
      return "";
    }
    Matcher inName = UNIT.matcher(names.get(column));
    String written = inName.find() ? inName.group() : units.get(column);
    String unit = AROUND_UNIT.matcher(written.strip()).replaceAll("").strip();
    return Numerals.isMissing(unit) ? "" : unit;
  }

  /** Returns the error for a name that {@link #find} did not find. */
  InvalidInputException lacks(String name, List<String> wanted) {
    if (names.isEmpty()) {
      return new InvalidInputException(
          location, "the table has no header; add a first line that names " + list(wanted));
    }
    List<String> others = names.stream().filter(other -> !wanted.contains(other)).toList();
    return new InvalidInputException(
        location,
        "there is no column "
            + Spelling.quote(name)
            + "; the header has "
            + list(names)
            + "."
            + Spelling.suggest(name, others)
            + (isAscii(name) ? "" : " If letters were lost, save the file as UTF-8."));
  }

  /** Drops what people vary without meaning to: case, spaces, separators, Unicode forms. */
  static String fold(String name) {
    return SEPARATORS.matcher(lowerCase(name)).replaceAll("");
  }

  /** Returns whether a cell is a label but for case, outer spaces or code page. */
  static boolean isSameLabel(String label, String cell) {
    return lowerCase(label).strip().equals(lowerCase(cell).strip())
        || (!isAscii(label)
            && CODE_PAGES.stream().anyMatch(page -> asWestern(label, page).equals(cell)));
  }

  /**
   * Returns a name as it reads here after it was saved in another Windows code page. A file does
   * not say which it uses, so all but UTF-8 and UTF-16 are decoded as Western.
   */
  private static String asWestern(String name, String page) {
    return Charset.isSupported(page) && Charset.forName(page).newEncoder().canEncode(name)
        ? new String(name.getBytes(Charset.forName(page)), Charset.forName("windows-1252"))
        : name;
  }

  private void match(
      List<String> wanted,
      int[] columns,
      UnaryOperator<String> ours,
      UnaryOperator<String> theirs) {
    var taken = new BitSet();
    IntStream.of(columns).filter(column -> column >= 0).forEach(taken::set);
    Map<String, List<Integer>> free =
        IntStream.range(0, names.size())
            .filter(column -> !taken.get(column))
            .boxed()
            .collect(Collectors.groupingBy(column -> theirs.apply(names.get(column))));
    Map<Integer, String> claims = new HashMap<>();
    for (int w = 0; w < columns.length; w++) {
      List<Integer> found = columns[w] < 0 ? free.get(ours.apply(wanted.get(w))) : null;
      if (found == null) {
        continue;
      }
      String name = wanted.get(w);
      if (found.size() > 1) {
        throw new InvalidInputException(
            location,
            "the columns "
                + list(found.stream().map(names::get).toList())
                + " each stand for "
                + Spelling.quote(name)
                + "; remove or rename all but one");
      }
      columns[w] = found.get(0);
      String rival = claims.put(columns[w], name);
      if (rival != null && !rival.equals(name)) {
        throw new InvalidInputException(
            location,
            "the column "
                + Spelling.quote(names.get(columns[w]))
                + " may stand for either of "
                + list(List.of(rival, name))
                + "; spell it exactly");
      }
    }
  }

  private static String lowerCase(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }

  private static String withoutUnit(String name) {
    return UNIT.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC)).replaceFirst("").strip();
  }

  private static boolean isAscii(String name) {
    return name.chars().allMatch(c -> c < 128);
  }

  static String list(List<String> names) {
    return names.stream().limit(MOST_LISTED).map(Spelling::quote).collect(Collectors.joining(", "))
        + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
  }
}
