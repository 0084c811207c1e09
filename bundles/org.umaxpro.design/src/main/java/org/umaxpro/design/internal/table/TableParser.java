package org.umaxpro.design.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.table.Table;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.internal.text.Figures;

/** Turns a file's text into a table: finds its separator and header, and collects its rows. */
final class TableParser {
  private static final Pattern TOTAL =
      Pattern.compile("(grand )?totals?:?|sum:?|mean:?|average:?", Pattern.CASE_INSENSITIVE);

  private final Path file;
  private final Monitor monitor;
  private final char separator;
  private final Heading heading;
  private final int width;

  private TableParser(Sample sample, Path file, Monitor monitor) {
    this.file = file;
    this.monitor = monitor;
    this.separator = sample.separator();
    this.heading = Heading.find(sample, file);
    this.width = heading.names().isEmpty() ? sample.usualWidth() : heading.names().size();
  }

  static Table parse(String text, Path file, Monitor monitor) throws IOException {
    int lines = TableLimits.countLines(text, file);
    Sample sample = Sample.detect(text, file);
    if (sample.data().isEmpty()) {
      throw new InvalidInputException(
          Location.of(file),
          text.indexOf('"') >= 0
              ? "there is no table in the file, or a quote in its first line is never closed"
              : "the file is empty; it should hold a table");
    }
    var parser = new TableParser(sample, file, monitor);
    int above = (int) sample.lines().stream().filter(parser::isAboveData).count();
    TableLimits.checkShape(lines - above, parser.width, file);
    return parser.table(parser.readRows(text));
  }

  private boolean isAboveData(Line line) {
    return line.number() <= heading.lastLine();
  }

  private Cells readRows(String text) throws IOException {
    var cells = new Cells(width, text.length());
    var source = new Lines(text, separator);
    List<String> header = List.of();
    try {
      for (Line line; (line = source.next()) != null; ) {
        monitor.checkCancelled();
        if (line.number() == heading.headerLine()) {
          header = line.cells();
        }
        if (line.comment() || line.cells().equals(header)) { // Joined files repeat their header.
          continue;
        }
        if (isAboveData(line)) {
          monitor.info(Location.of(file, line.number()) + ": skipped, as it is no row of data");
        } else {
          checkWidth(line);
          cells.add(line);
        }
      }
    } catch (UncheckedIOException e) {
      throw new InvalidInputException(
          Location.of(file, source.start()), "a quote opens here and is never closed; remove it");
    }
    if (cells.rows() == 0) {
      throw new InvalidInputException(
          Location.of(file, heading.headerLine()), "the table has a header, but no rows below it");
    }
    return cells;
  }

  private void checkWidth(Line line) {
    // Without separators to mark it, nothing tells which cell of a short row is the empty one.
    if (line.width() == width || (line.width() < width && separator != Lines.BLANKS)) {
      return;
    }
    String remedy =
        line.width() < width
            ? "write NaN for a value that is missing"
            : separator == ','
                ? "name every column, and if numbers have decimal commas, separate the cells with"
                    + " semicolons"
                : "remove what is too much, or put quotes around text that holds a separator";
    throw new InvalidInputException(
        Location.of(file, line.number()),
        "this row has "
            + Figures.count(line.width(), "cell")
            + (heading.names().isEmpty()
                ? ", but most have "
                : ", but the header in line " + heading.headerLine() + " has ")
            + width
            + "; "
            + remedy);
  }

  private Table table(Cells cells) {
    int[] used =
        IntStream.range(0, width).filter(c -> !cells.isEmpty(c) || !name(c).isEmpty()).toArray();
    boolean labelled = used.length > 1 && isRowLabels(cells, used);
    dropTotal(cells, used[0], labelled);
    int[] columns = labelled ? Arrays.copyOfRange(used, 1, used.length) : used;
    List<String> names =
        heading.names().isEmpty() ? List.of() : IntStream.of(columns).mapToObj(this::name).toList();
    return new ParsedTable(
        new Header(names, Location.of(file, heading.headerLine()), monitor),
        cells,
        columns,
        labelled ? used[0] : -1,
        new DecimalMarks(cells, separator));
  }

  private String name(int column) {
    return heading.names().isEmpty() ? "" : heading.names().get(column);
  }

  /** Recognises R's row names, pandas' index, and the names down the side of a square matrix. */
  private boolean isRowLabels(Cells cells, int[] used) {
    String corner = name(used[0]);
    if (!heading.names().isEmpty() && (corner.isEmpty() || corner.equals("Unnamed: 0"))) {
      // Unless a name was merely left out: labels are never fractions.
      return IntStream.range(0, cells.rows())
          .noneMatch(row -> Math.abs(Numerals.parse(cells.get(row, used[0])) % 1) > 0);
    }
    if (cells.rows() != used.length - 1) {
      return false;
    }
    List<String> labels =
        IntStream.range(0, cells.rows()).mapToObj(row -> cells.get(row, used[0])).toList();
    if (heading.names().isEmpty()) {
      return cells.rows() > 1
          && labels.stream().noneMatch(cell -> Numerals.isNumber(cell) || Numerals.isMissing(cell));
    }
    return labels.stream()
        .map(Header::fold)
        .collect(Collectors.toSet())
        .equals(
            IntStream.of(used)
                .skip(1)
                .mapToObj(column -> Header.fold(name(column)))
                .collect(Collectors.toSet()));
  }

  /** A spreadsheet's closing row of sums must not count as a run. */
  private void dropTotal(Cells cells, int column, boolean labelled) {
    int last = cells.rows() - 1;
    String label = cells.get(last, column);
    if (last > 0
        && TOTAL.matcher(label).matches()
        && !heading.names().contains(label)
        && (labelled || Numerals.isNumber(cells.get(0, column)))) {
      monitor.warning(
          Location.of(file, cells.line(last)) + ": skipped the row " + Spelling.quote(label));
      cells.removeLast();
    }
  }
}
