package org.umaxpro.study.internal.folder;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.internal.json.Json;
import org.umaxpro.internal.text.TextFiles;

/** Reads the JSON files that an analysis of the folder writes. */
public final class DerivedFiles {
  private static final int MAX_BYTES = 1 << 30;

  private DerivedFiles() {}

  public static @Nullable Object read(Path file) throws IOException {
    try {
      return Json.parse(TextFiles.read(file, MAX_BYTES));
    } catch (Json.SyntaxException e) {
      throw new InvalidInputException(
          Location.of(file),
          "this is damaged (" + e.getMessage() + "); analysing its folder writes it again");
    }
  }
}
