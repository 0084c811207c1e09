package org.umaxpro.table.xlsx.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.table.Workbook;
import org.umaxpro.internal.literal.Spelling;

/** An open workbook. The library reports damage by unchecked exceptions of many kinds. */
final class XlsxWorkbook implements Workbook {
  private final ReadableWorkbook workbook;
  private final Path file;
  private final Map<String, Sheet> sheets = new LinkedHashMap<>();
  private final CellValues values;

  private XlsxWorkbook(ReadableWorkbook workbook, CellValues values, Path file) {
    this.workbook = workbook;
    this.values = values;
    this.file = file;
    workbook
        .getSheets()
        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
        .forEach(sheet -> sheets.put(Objects.requireNonNull(sheet.getName()), sheet));
  }

  static Workbook open(byte[] content, Path file) {
    try {
      Archive archive = Archive.inspect(content, file);
      var options = new ReadingOptions(archive.isStyled(), true);
      return new XlsxWorkbook(
          new ReadableWorkbook(new ByteArrayInputStream(content), options),
          new CellValues(archive.isUncalculated()),
          file);
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw damaged(file, e);
    }
  }

  @Override
  public List<String> sheets() {
    return List.copyOf(sheets.keySet());
  }

  @Override
  public void read(String sheet, Rows rows) {
    try (Stream<Row> stream = Objects.requireNonNull(sheets.get(sheet)).openStream()) {
      int number = 0;
      for (Iterator<Row> each = stream.iterator(); each.hasNext(); ) {
        Row row = each.next();
        number = Math.max(number + 1, row.getRowNum()); // A file may leave the numbers out.
        List<Object> cells = new ArrayList<>(row.getCellCount());
        row.forEach(cell -> cells.add(cell == null ? "" : values.of(cell)));
        if (!rows.accept(number, cells)) {
          return;
        }
      }
    } catch (InvalidInputException | CancellationException fromTheReceiver) {
      throw fromTheReceiver;
    } catch (IOException | RuntimeException e) {
      throw damaged(file, e);
    }
  }

  @Override
  public void close() throws IOException {
    workbook.close();
  }

  private static InvalidInputException damaged(Path file, Exception cause) {
    return new InvalidInputException(
        Location.of(file),
        "this workbook cannot be read ("
            + Spelling.quote(Objects.requireNonNullElse(cause.getMessage(), "it is damaged"))
            + "); open it, and save it again as an Excel Workbook (.xlsx) or as CSV");
  }
}
