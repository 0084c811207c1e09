package org.umaxpro.api;

import java.nio.file.Path;
import java.util.OptionalInt;

/**
 * A place in a user's file. Immutable.
 *
 * @since 1.0
 */
public final class Location {
  private final Path file;
  private final int line;

  private Location(Path file, int line) {
    this.file = file;
    this.line = line;
  }

  /**
   * Locates a whole file.
   *
   * @param file the file, as the user named it
   * @return the location
   */
  public static Location of(Path file) {
    return new Location(file, 0);
  }

  /**
   * Locates a line.
   *
   * @param file the file, as the user named it
   * @param line the line, counted from 1
   * @return the location
   */
  public static Location of(Path file, int line) {
    return new Location(file, line);
  }

  /** {@return the file, as the user named it} */
  public Path file() {
    return file;
  }

  /** {@return the line, counted from 1; empty for a whole file} */
  public OptionalInt line() {
    return line > 0 ? OptionalInt.of(line) : OptionalInt.empty();
  }

  @Override
  public String toString() {
    return line > 0 ? file + ", line " + line : file.toString();
  }
}
