package org.umaxpro.table.xlsx.internal;

import java.io.IOException;
import java.io.OutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.table.TableWriter;

/** Writes one sheet. Text goes into cells of text, so that none of it can become a formula. */
final class XlsxWriter implements TableWriter {
  /** Rows in memory at a time. The first of them also decide the columns' widths. */
  private static final int BUFFERED_ROWS = 1000;

  private final OutputStream out;
  private final Workbook workbook;
  private final Worksheet sheet;
  private int row;
  private int column;

  private XlsxWriter(OutputStream out) {
    this.out = out;
    this.workbook = new Workbook(out, "umaxpro", null);
    this.sheet = workbook.newWorksheet("Sheet1");
    sheet.freezePane(0, 1);
  }

  static TableWriter start(OutputStream out) {
    return new XlsxWriter(out);
  }

  @Override
  public TableWriter text(String text) {
    int at = nextColumn();
    if (!text.isEmpty()) {
      sheet.value(row, at, text);
    }
    return this;
  }

  @Override
  public TableWriter number(double value) {
    if (!Double.isFinite(value)) {
      // A cell of numbers cannot hold these.
      return text(Double.isNaN(value) ? "" : Double.toString(value));
    }
    sheet.value(row, nextColumn(), value);
    return this;
  }

  @Override
  public TableWriter integer(long value) {
    sheet.value(row, nextColumn(), value);
    return this;
  }

  @Override
  public TableWriter endRow() throws IOException {
    column = 0;
    if (++row % BUFFERED_ROWS == 0) {
      sheet.flush();
    }
    return this;
  }

  @Override
  public void close() throws IOException {
    workbook.finish();
    out.flush();
  }

  private int nextColumn() {
    if (row >= Worksheet.MAX_ROWS || column >= Worksheet.MAX_COLS) {
      throw new InvalidInputException(
          "a workbook holds at most "
              + Worksheet.MAX_ROWS
              + " rows and "
              + Worksheet.MAX_COLS
              + " columns; write CSV");
    }
    return column++;
  }
}
