package org.umaxpro.api.table;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ConsumerType;
import org.umaxpro.api.InvalidInputException;

/**
 * A spreadsheet's file format. Register one as a service, and {@link Tables} reads and writes it.
 * It only delivers cells: the header is found by the same rules as in text. Must be thread-safe.
 *
 * @since 1.1
 */
@ConsumerType
public interface WorkbookFormat {
  /**
   * Returns how the names of such files end.
   *
   * @return lower-case letters without the dot, such as {@code xlsx}
   */
  String extension();

  /**
   * Tells whether a file is of this format. Called for every table, so it must be quick.
   *
   * @param content the file's bytes
   * @return whether {@link #open} should be tried
   */
  boolean recognises(byte[] content);

  /**
   * Opens a workbook.
   *
   * @param content the file's bytes
   * @param file what messages call it
   * @return the workbook, which must be closed
   * @throws InvalidInputException if it is damaged, or unpacks past a limit
   * @throws IOException if reading fails
   */
  Workbook open(byte[] content, Path file) throws IOException;

  /**
   * Starts a workbook of one sheet.
   *
   * @param out receives the workbook, and stays open
   * @return the writer, which must be closed
   * @throws IOException if writing fails
   */
  TableWriter writer(OutputStream out) throws IOException;
}
