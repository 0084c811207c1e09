package org.umaxpro.api.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.umaxpro.api.InvalidInputException;

/**
 * The sheets of an open workbook. For one thread.
 *
 * @since 1.1
 */
@ConsumerType
public interface Workbook extends Closeable {
  /** Receives a sheet's rows, from the top. */
  @ConsumerType
  @FunctionalInterface
  interface Rows {
    /**
     * Takes a row. Empty rows may be left out.
     *
     * @param number the row's number in the spreadsheet, from 1
     * @param cells from the first column on: a {@link Double} for a number, and a {@link String}
     *     for anything else, such as a percentage or a date, and empty for an empty cell. A formula
     *     gives its stored value, or its text from {@code =} on if it has none
     * @return whether to go on
     */
    boolean accept(int number, List<Object> cells);
  }

  /**
   * Returns the names of the sheets that are not hidden.
   *
   * @return the names, in their order
   */
  List<String> sheets();

  /**
   * Reads a sheet without keeping it in memory. May be called again.
   *
   * @param sheet one of {@link #sheets}
   * @param rows receives the rows
   * @throws InvalidInputException if the sheet is damaged
   * @throws IOException if reading fails
   */
  void read(String sheet, Rows rows) throws IOException;
}
