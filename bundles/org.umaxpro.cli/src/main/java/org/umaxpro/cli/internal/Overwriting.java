package org.umaxpro.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.internal.table.Table;

/** A design may replace an earlier export, but not the work that a user has put into a file. */
final class Overwriting {
  private static final String OWN_COLUMNS = "x\\d+|replicate|eval_id|interface|";

  private Overwriting() {}

  /** Refuses a study, a deck, or an export of these variables to which results were added. */
  static void check(Path file, List<String> variables) throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) == 0) {
      return;
    }
    Optional<String> loss =
        file.toString().matches("(?is).*\\.(ya?ml|json|inp)")
            ? Optional.of("this is a study or a deck")
            : addedColumn(file, variables)
                .map(
                    name -> "this has a column " + Spelling.quote(name) + " that may hold results");
    if (loss.isPresent()) {
      throw new InvalidInputException(
          Location.of(file),
          loss.get() + ", so it is not overwritten; name another file, or delete it first");
    }
  }

  private static Optional<String> addedColumn(Path file, List<String> variables)
      throws IOException {
    try {
      Table table = Table.read(file, Monitor.NONE);
      List<Integer> inputs =
          IntStream.of(table.find(variables.isEmpty() ? List.of("x1") : variables))
              .boxed()
              .toList();
      return inputs.contains(-1)
          ? Optional.empty()
          : IntStream.range(0, table.columnCount())
              .filter(column -> !inputs.contains(column))
              .mapToObj(table.names()::get)
              .filter(name -> !name.matches(OWN_COLUMNS))
              .findFirst();
    } catch (InvalidInputException noTable) {
      return Optional.empty();
    }
  }
}
