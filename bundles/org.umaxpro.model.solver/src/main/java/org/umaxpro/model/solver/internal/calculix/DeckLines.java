package org.umaxpro.model.solver.internal.calculix;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.umaxpro.model.solver.internal.output.FileCursor;
import org.umaxpro.model.solver.internal.template.StudyPaths;

/** Streams a deck in a run's folder as ccx sees it: with its includes, and without comments. */
final class DeckLines {
  /** Takes one line, stripped and not blank. */
  @FunctionalInterface
  interface Receiver {
    void take(String line) throws IOException;
  }

  private DeckLines() {}

  static void each(Path deck, Receiver receiver) throws IOException {
    each(deck, deck.resolveSibling(""), 0, receiver);
  }

  private static void each(Path file, Path folder, int depth, Receiver receiver)
      throws IOException {
    try (var cursor = new FileCursor(file)) {
      for (String read; (read = cursor.line()) != null; ) {
        String line = read.strip();
        if (line.isEmpty() || line.startsWith("**")) {
          continue;
        }
        if (!line.startsWith("*") || !Card.parse(line).is("INCLUDE")) {
          receiver.take(line);
          continue;
        }
        // One that is missing or nested too deep is an error that ccx reports itself.
        Optional<Path> included =
            DeckReader.includedName(
                    new String(line.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8))
                .flatMap(name -> StudyPaths.resolve(folder, Card.withoutBlanks(name)))
                .filter(Files::isRegularFile);
        if (included.isPresent() && depth <= DeckReader.DEEPEST) {
          each(included.get(), folder, depth + 1, receiver);
        }
      }
    }
  }
}
