package org.umaxpro.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.design.DesignFormat;
import org.umaxpro.api.table.Table;
import org.umaxpro.api.table.Tables;
import org.umaxpro.internal.literal.Spelling;

/** A design may replace an earlier export, but not the work that a user has put into a file. */
final class Overwriting {
  private static final String OWN_COLUMNS = "x\\d+|replicate|run|role|eval_id|interface|";

  private Overwriting() {}

  /**
   * Returns the format of a design's file: the one asked for, or else the one that its name
   * promises.
   *
   * @throws InvalidInputException if the two differ, or the name promises one that we do not write
   */
  static DesignFormat designFormat(
      Tables tables, @Nullable Path file, @Nullable DesignFormat asked) {
    String name = String.valueOf(file).toLowerCase(Locale.ROOT);
    DesignFormat promised =
        Stream.of(DesignFormat.NPY, DesignFormat.XLSX, DesignFormat.TSV)
            .filter(each -> name.endsWith("." + each.name().toLowerCase(Locale.ROOT)))
            .findFirst()
            .orElse(null);
    DesignFormat format = asked != null ? asked : promised != null ? promised : DesignFormat.CSV;
    if (file == null) {
      return format;
    }
    boolean binary = format == DesignFormat.NPY || format == DesignFormat.XLSX;
    if ((promised != null && promised != format)
        || (binary && name.matches("(?s).*\\.(csv|txt)"))
        || ((format == DesignFormat.DAKOTA || format == DesignFormat.TSV)
            && name.endsWith(".csv"))) {
      throw new InvalidInputException(
          Location.of(file),
          "this name promises another format than "
              + format.name().toLowerCase(Locale.ROOT)
              + "; end it in .csv, .tsv, .xlsx or .npy, or in .dat for Dakota");
    }
    if (promised != DesignFormat.NPY) {
      tables.checkWritable(file);
    }
    return format;
  }

  /** Refuses a study, a deck, or an export of these variables to which results were added. */
  static void check(Tables tables, Path file, List<String> variables) throws IOException {
    check(tables, file, variables, OWN_COLUMNS);
  }

  /** Like {@link #check}, but earlier predictions may be replaced too. */
  static void checkForPredictions(Tables tables, Path file, List<String> variables)
      throws IOException {
    check(tables, file, variables, OWN_COLUMNS + "|.*_(mean|std)");
  }

  private static void check(Tables tables, Path file, List<String> variables, String own)
      throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) == 0) {
      return;
    }
    refuseStudyOrDeck(file);
    refuse(file, addedWork(tables, file, variables, own));
  }

  /** Says what would be lost, which matters more than that the name promises another format. */
  static void refuseStudyOrDeck(@Nullable Path file) throws IOException {
    if (file != null
        && Files.isRegularFile(file)
        && Files.size(file) > 0
        && file.toString().matches("(?is).*\\.(ya?ml|json|inp)")) {
      refuse(file, Optional.of("this is a study or a deck"));
    }
  }

  private static void refuse(Path file, Optional<String> loss) {
    if (loss.isPresent()) {
      throw new InvalidInputException(
          Location.of(file),
          loss.get() + ", so it is not overwritten; name another file, or delete it first");
    }
  }

  /** A workbook holds more than its table, so it is replaced only if it is as we write them. */
  private static Optional<String> addedWork(
      Tables tables, Path file, List<String> variables, String own) throws IOException {
    boolean workbook = file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
    Optional<String> unknown =
        Optional.of("this workbook holds other things").filter(any -> workbook);
    var skipped = new AtomicBoolean();
    Monitor listener =
        new Monitor() {
          @Override
          public void warning(String message) {
            skipped.set(true);
          }

          @Override
          public void info(String message) {
            skipped.set(true);
          }
        };
    try {
      Table table = tables.read(file, listener);
      List<Integer> inputs =
          IntStream.of(table.find(variables.isEmpty() ? List.of("x1") : variables))
              .boxed()
              .toList();
      if (inputs.contains(-1)) {
        return unknown;
      }
      return IntStream.range(0, table.columnCount())
          .filter(column -> !inputs.contains(column))
          .mapToObj(table.names()::get)
          .filter(name -> !name.matches(own))
          .findFirst()
          .map(name -> "this has a column " + Spelling.quote(name) + " that may hold results")
          .or(() -> unknown.filter(any -> skipped.get() || table.names().contains("")));
    } catch (InvalidInputException noTable) {
      return unknown;
    }
  }
}
