package org.umaxpro.api.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.input.Variable;

/**
 * Writes a table row by row, without keeping it in memory. Numbers read back exactly, and text
 * stays text in a spreadsheet. For one thread.
 *
 * @since 1.1
 */
@ConsumerType
public interface TableWriter extends Closeable {
  /**
   * Adds a cell of text.
   *
   * @param text a name, a label or a sentence
   * @return this writer
   */
  TableWriter text(String text);

  /**
   * Adds a number.
   *
   * @param value the number; NaN leaves the cell empty
   * @return this writer
   */
  TableWriter number(double value);

  /**
   * Adds a whole number, which is never written with an exponent.
   *
   * @param value the number
   * @return this writer
   */
  TableWriter integer(long value);

  /**
   * Adds a variable's value: its category's label, or else the number.
   *
   * @param variable the variable
   * @param value its physical value
   * @return this writer
   */
  default TableWriter value(Variable variable, double value) {
    Optional<String> label = variable.label(value);
    return label.isPresent() ? text(label.get()) : number(value);
  }

  /**
   * Adds cells of text, such as the header, and ends the row.
   *
   * @param texts the cells
   * @return this writer
   * @throws IOException if writing fails
   */
  default TableWriter row(List<String> texts) throws IOException {
    texts.forEach(this::text);
    return endRow();
  }

  /**
   * Ends the row.
   *
   * @return this writer
   * @throws InvalidInputException if the format cannot hold so many rows or columns
   * @throws IOException if writing fails
   */
  TableWriter endRow() throws IOException;

  /**
   * Completes the table and flushes the stream, which stays open.
   *
   * @throws IOException if writing fails
   */
  @Override
  void close() throws IOException;
}
