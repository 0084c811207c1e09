package org.umaxpro.design.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** A grid of text in one buffer, since a string for each of 10^7 cells would not fit in memory. */
final class Cells {
  private final int width;
  private final StringBuilder text;
  private boolean commas;
  private int[] ends = new int[1];
  private int[] lines = new int[0];
  private int rows;

  Cells(int width, int characters) {
    this.width = width;
    this.text = new StringBuilder(characters);
  }

  /** Appends a row. Cells that it lacks at its end are empty. */
  void add(Line line) {
    if (rows == lines.length) {
      lines = Arrays.copyOf(lines, rows + rows / 2 + 16);
      ends = Arrays.copyOf(ends, lines.length * width + 1);
    }
    for (int column = 0; column < width; column++) {
      String cell = column < line.width() ? line.cells().get(column) : "";
      if (!cell.isEmpty()) {
        text.append(cell);
        commas = commas || (cell.indexOf(',') >= 0 && Numerals.isNumber(cell));
      }
      ends[rows * width + column + 1] = text.length();
    }
    lines[rows++] = line.number();
  }

  void removeLast() {
    rows--;
  }

  /** Returns a copy without some rows. */
  Cells without(Set<Integer> skipped) {
    var kept = new Cells(width, text.length());
    for (int row = 0; row < rows; row++) {
      if (!skipped.contains(row)) {
        kept.add(new Line(line(row), row(row), width, false));
      }
    }
    return kept;
  }

  int rows() {
    return rows;
  }

  int width() {
    return width;
  }

  String get(int row, int column) {
    int index = Objects.checkIndex(row, rows) * width + column;
    return text.substring(ends[index], ends[index + 1]);
  }

  List<String> row(int row) {
    return IntStream.range(0, width).mapToObj(column -> get(row, column)).toList();
  }

  int line(int row) {
    return lines[Objects.checkIndex(row, rows)];
  }

  boolean isEmpty(int column) {
    return IntStream.range(0, rows).allMatch(row -> get(row, column).isEmpty());
  }

  /** Returns whether any number has a comma in it. */
  boolean hasCommas() {
    return commas;
  }
}
