package org.umaxpro.benchmarks;

import java.util.Locale;
import java.util.StringJoiner;

/** Prints a table row by row as it is measured, ready to paste into the docs. */
public final class MarkdownTable {
  private final String rowFormat;

  /** Prints the title and the header. Each column is "heading=format", such as "Time=%.2f s". */
  public MarkdownTable(String title, String... columns) {
    var headings = new StringJoiner(" | ", "| ", " |");
    var formats = new StringJoiner(" | ", "| ", " |%n");
    for (String column : columns) {
      int split = column.lastIndexOf('=');
      headings.add(column.substring(0, split));
      formats.add(column.substring(split + 1));
    }
    rowFormat = formats.toString();
    System.out.println("\n" + title + "\n\n" + headings + "\n|" + "---|".repeat(columns.length));
  }

  public void row(Object... cells) {
    System.out.printf(Locale.ROOT, rowFormat, cells);
  }
}
