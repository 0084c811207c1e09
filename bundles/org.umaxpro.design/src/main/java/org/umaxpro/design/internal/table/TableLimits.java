package org.umaxpro.design.internal.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.internal.text.TextFiles;

/** The sizes past which a table is refused, checked before memory is spent on it. */
public final class TableLimits {
  /** The most rows of data. */
  public static final int ROWS = 10_000_000;

  /** The most columns. */
  public static final int COLUMNS = 20_000;

  /** The most cells. */
  public static final int CELLS = 100_000_000;

  static final int LINE_LENGTH = 1 << 20;
  private static final int LINES_BESIDE_ROWS = 1000;
  private static final long HEAP = Runtime.getRuntime().maxMemory();
  private static final long BYTES = 1L << 30;

  /** The file's bytes, its text and its cells are in memory together. */
  private static final int HEAP_PER_BYTE = 4;

  private static final int HEAP_PER_CELL = 32;
  private static final int HEAP_PER_ROW = 32;

  private TableLimits() {}

  /** Reads a table's file or pipe whole, unless it is past the limit or too large for the heap. */
  public static byte[] readBytes(Path name) throws IOException {
    Path file = Sheets.fileOf(name);
    long size = Files.isRegularFile(file) ? Files.size(file) : -1;
    if (size <= BYTES) {
      requireHeap(size * HEAP_PER_BYTE, file);
    }
    long forPipe = Math.min(BYTES, HEAP / HEAP_PER_BYTE);
    return TextFiles.readBytes(file, size < 0 ? forPipe : BYTES);
  }

  /** Refuses a table of too many rows, columns or cells. */
  public static void checkShape(long rows, long columns, Path file) {
    Location where = Location.of(file);
    require(rows, ROWS, "rows", where);
    require(columns, COLUMNS, "columns", where);
    require(rows * columns, CELLS, "cells", where);
    requireHeap(rows * (columns * HEAP_PER_CELL + HEAP_PER_ROW), file);
  }

  /** Refuses a file with far too many lines before it is decoded, which takes memory for each. */
  static void checkLineEnds(byte[] bytes, Path file) {
    int feeds = 0;
    int returns = 0;
    for (byte each : bytes) {
      feeds += each == '\n' ? 1 : 0;
      returns += each == '\r' ? 1 : 0;
    }
    int lines = Math.max(feeds, returns);
    if (lines > ROWS + LINES_BESIDE_ROWS) {
      require(lines, ROWS, "rows", Location.of(file));
    }
  }

  /** Refuses a line that is too long, and returns the number of lines that are not empty. */
  static int countLines(String text, Path file) {
    int filled = 0;
    for (int start = 0, line = 1; start < text.length(); line++) {
      int next = text.indexOf('\n', start);
      int end = next < 0 ? text.length() : next;
      if (end - start > LINE_LENGTH) {
        require(end - start, LINE_LENGTH, "characters in this line", Location.of(file, line));
      }
      filled += end > start ? 1 : 0;
      start = end + 1;
    }
    return filled;
  }

  private static void require(long count, int limit, String what, Location where) {
    if (count > limit) {
      throw new InvalidInputException(
          where, "there are " + count + " " + what + ", but the limit is " + limit);
    }
  }

  private static void requireHeap(long bytes, Path file) {
    if (bytes > HEAP) {
      throw new InvalidInputException(
          Location.of(file),
          "this table is past the limit that Java's heap of "
              + (HEAP >> 20)
              + " MiB sets; raise it, as with JAVA_OPTS=-Xmx"
              + ((bytes >> 30) + 2)
              + "g");
    }
  }
}
