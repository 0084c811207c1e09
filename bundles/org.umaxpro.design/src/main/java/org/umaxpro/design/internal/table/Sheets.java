package org.umaxpro.design.internal.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.table.Table;
import org.umaxpro.api.table.Workbook;
import org.umaxpro.internal.decimal.Decimals;
import org.umaxpro.internal.literal.Spelling;

/** Chooses a workbook's sheet, and hands its rows to the parser as if they were lines of text. */
final class Sheets {
  private static final Pattern WITH_SHEET =
      Pattern.compile("(.*?\\.xls[xm])#(.*)", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

  private final Workbook workbook;
  private final Path file;
  private final Monitor monitor;

  Sheets(Workbook workbook, Path file, Monitor monitor) {
    this.workbook = workbook;
    this.file = file;
    this.monitor = monitor;
  }

  /** Returns the file that a name such as {@code book.xlsx#Results} stands for. */
  static Path fileOf(Path name) {
    Matcher parts = WITH_SHEET.matcher(String.valueOf(name.getFileName()));
    return parts.matches() && !Files.exists(name) ? name.resolveSibling(parts.group(1)) : name;
  }

  Table read() throws IOException {
    Path plain = fileOf(file);
    String sheet =
        plain.equals(file)
            ? theOnlyTable()
            : named(file.toString().substring(plain.toString().length() + 1));
    Sample sample = sample(sheet);
    if (sample.data().isEmpty()) {
      throw new InvalidInputException(Location.of(file), "the sheet is empty");
    }
    var parser = new TableParser(sample, file, 0, monitor);
    workbook.read(
        sheet,
        (number, cells) -> {
          Line line = lineOf(number, cells);
          if (line.width() > 0) {
            parser.add(line);
          }
          return true;
        });
    return parser.table();
  }

  private String named(String typed) {
    List<String> sheets = workbook.sheets();
    return Spelling.match(typed, sheets)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    Location.of(file),
                    "there is no sheet "
                        + Spelling.quote(typed)
                        + "; the workbook shows "
                        + Header.list(sheets)
                        + "."
                        + Spelling.suggest(typed, sheets)));
  }

  /** Never guesses between sheets of numbers: they may be two batches, or old and new results. */
  private String theOnlyTable() throws IOException {
    List<String> filled = new ArrayList<>();
    List<String> numeric = new ArrayList<>();
    for (String sheet : workbook.sheets()) {
      List<Line> lines = sample(sheet).lines();
      if (!lines.isEmpty()) {
        filled.add(sheet);
      }
      if (lines.stream().anyMatch(Line::hasNumber)) {
        numeric.add(sheet);
      }
    }
    List<String> candidates = numeric.isEmpty() ? filled : numeric;
    if (candidates.isEmpty()) {
      throw new InvalidInputException(Location.of(file), "the workbook shows no table");
    }
    if (candidates.size() > 1) {
      throw new InvalidInputException(
          Location.of(file),
          "the sheets "
              + Header.list(candidates)
              + " could each be the table; choose one, as in "
              + Spelling.quote(file.getFileName() + "#" + candidates.get(0)));
    }
    if (filled.size() > 1) {
      monitor.info(
          file
              + ": read the sheet "
              + Spelling.quote(candidates.get(0))
              + ", as no other holds numbers");
    }
    return candidates.get(0);
  }

  private Sample sample(String sheet) throws IOException {
    List<Line> lines = new ArrayList<>();
    workbook.read(
        sheet,
        (number, cells) -> {
          Line line = lineOf(number, cells);
          if (line.width() > 0) {
            lines.add(line);
          }
          return lines.size() < Sample.RECORDS;
        });
    return new Sample('\t', lines);
  }

  private static Line lineOf(int number, List<Object> cells) {
    List<String> texts = new ArrayList<>(cells.size());
    for (Object cell : cells) {
      texts.add(cell instanceof Double value ? Decimals.exact(value) : cell.toString().strip());
    }
    return Line.of(number, texts, Integer.MAX_VALUE, false);
  }
}
