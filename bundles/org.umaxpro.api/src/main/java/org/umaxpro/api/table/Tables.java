package org.umaxpro.api.table;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;

/**
 * Reads and writes tables. A file's form is recognised by its content when it is read, and chosen
 * by its name when it is written. Workbooks need a {@link WorkbookFormat}. Thread-safe.
 *
 * @since 1.1
 */
@ProviderType
public interface Tables {
  /**
   * Reads a file or pipe, {@linkplain Table#withoutRemarks without remarks}.
   *
   * @param file the file; {@code book.xlsx#Name} chooses a workbook's sheet
   * @param monitor is told of rows that were skipped, and of names that were matched loosely
   * @return the table
   * @throws InvalidInputException if the file is missing, has no rows, is ambiguous or is past a
   *     limit
   * @throws IOException if reading fails
   */
  Table read(Path file, Monitor monitor) throws IOException;

  /**
   * Reads a table that is already in memory, such as a program's output. Rows of statistics stay,
   * but for a closing total.
   *
   * @param content the bytes of a file
   * @param file what messages call it; it is not opened
   * @param monitor as for {@link #read}
   * @return the table
   * @throws InvalidInputException if it has no rows, is ambiguous or is past a limit
   * @throws IOException if decoding fails
   */
  Table parse(byte[] content, Path file, Monitor monitor) throws IOException;

  /**
   * Starts a table in UTF-8 with commas between its cells.
   *
   * @param out receives the table, and stays open
   * @return the writer, which must be closed
   */
  TableWriter csv(OutputStream out);

  /**
   * Starts a table in the form that a file's name promises: a workbook for {@code .xlsx}, tabs for
   * {@code .tsv}, and otherwise {@linkplain #csv CSV}.
   *
   * @param file the name; it is not opened
   * @param out receives the table, and stays open
   * @return the writer, which must be closed
   * @throws InvalidInputException as {@link #checkWritable} does
   * @throws IOException if writing fails
   */
  TableWriter writer(Path file, OutputStream out) throws IOException;

  /**
   * Refuses a name before work is done for it.
   *
   * @param file the name; it is not opened
   * @throws InvalidInputException if it promises a format that no table is written in, such as
   *     {@code .xls} or {@code .json}, or a workbook format that is not installed
   */
  void checkWritable(Path file);
}
