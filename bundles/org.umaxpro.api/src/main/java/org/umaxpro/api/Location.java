package org.umaxpro.api;

import java.nio.file.Path;
import java.util.OptionalInt;

/** A place in a user's file. Immutable. */
public final class Location {
  private final Path file;
  private final int line;

  private Location(Path file, int line) {
    this.file = file;
    this.line = line;
  }

  /** Returns the location that stands for a whole file. */
  public static Location of(Path file) {
    return new Location(file, 0);
  }

  /** Returns the location of a line, counted from 1. */
  public static Location of(Path file, int line) {
    return new Location(file, line);
  }

  /** Returns the file, as the user named it. */
  public Path file() {
    return file;
  }

  /** Returns the line, counted from 1; empty for a whole file. */
  public OptionalInt line() {
    return line > 0 ? OptionalInt.of(line) : OptionalInt.empty();
  }

  @Override
  public String toString() {
    return line > 0 ? file + ", line " + line : file.toString();
  }
}
