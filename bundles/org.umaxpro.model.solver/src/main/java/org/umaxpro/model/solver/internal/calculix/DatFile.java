package org.umaxpro.model.solver.internal.calculix;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.model.solver.internal.output.FileCursor;

/**
 * The .dat file. Each table of eigenvalues starts a section of it. The mode shapes that follow are
 * passed over, and {@link StepTables} shares a section's other tables among its steps.
 */
final class DatFile implements ResultFile {
  /** A title without its blanks, which differ between versions, as a few words do. */
  private static final Pattern TITLE =
      Pattern.compile(
          "([a-z]+?)(?:\\(.*\\))?for(?:(?:surface)?set(.+?)|allcontactelements)?(?:and)?time(.*)");

  private static final Pattern MODE_ROW = Pattern.compile("\\s*(\\d{1,9})\\s+\\S.*");
  private static final int[] SECTION_LINES = {6, 6, 3, 5};

  private record Place(Output output, int section) {}

  private final FileCursor cursor;
  private final StepTables tables;
  private final List<Output> repeating;
  private final Map<String, Output> wanted = new HashMap<>();
  private final Map<Place, List<Printout>> found = new HashMap<>();
  private final Map<Output, Integer> modeShapesToCome = new HashMap<>();
  private final List<Long> eigenvalues = new ArrayList<>();

  DatFile(FileCursor cursor, Mesh mesh, StepTables tables, Collection<Output> outputs)
      throws IOException, RunFailedException {
    this.cursor = cursor;
    this.tables = tables;
    this.repeating = outputs.stream().filter(mesh::repeatsIn).toList();
    outputs.forEach(
        output -> wanted.put(Card.withoutBlanks(output.title()) + "," + output.set(), output));
    for (String line; (line = cursor.line()) != null; ) {
      if (isHeading(line)) {
        heading(line);
      }
    }
  }

  private static boolean isHeading(String line) {
    String text = line.stripLeading();
    return !text.isEmpty()
        && (Character.isLetter(text.charAt(0)) || text.charAt(0) == '(')
        && !text.startsWith("NaN")
        && !text.startsWith("Inf");
  }

  private void heading(String line) throws RunFailedException {
    String squeezed = Card.withoutBlanks(line);
    Matcher title = TITLE.matcher(squeezed.replace("contactprintenergy", "contactspringenergy"));
    if (title.matches()) {
      Output output =
          wanted.get(title.group(1) + "," + Objects.requireNonNullElse(title.group(2), ""));
      if (output != null && modeShapesToCome.merge(output, -1, Integer::sum) < 0) {
        List<Printout> list =
            found.computeIfAbsent(
                new Place(output, eigenvalues.size()), place -> new ArrayList<>());
        ResultFile.checkRoom(list);
        list.add(new Printout(DatRows.reals(title.group(3), 1)[0], cursor.position()));
      }
      return;
    }
    // Cyclic and complex modes have other column heads, and their steps count as opaque.

    if (squeezed.startsWith("MODENOEIGENVALUE") || squeezed.equals("MODENOBUCKLING")) {
      ResultFile.checkRoom(eigenvalues);
      eigenvalues.add(cursor.position());
      modeShapesToCome.clear();
    } else if (squeezed.startsWith("EIGENVALUENUMBER")) {
      wanted
          .values()
          .forEach(
              output ->
                  modeShapesToCome.put(output, tables.copiesPerMode(output, eigenvalues.size())));
    }
  }

  @Override
  public List<Printout> printouts(Output output, Step step) throws RunFailedException {
    return tables.of(
        step, output, found.getOrDefault(new Place(output, tables.sectionOf(step)), List.of()));
  }

  @Override
  public void read(Output output, Printout printout, Rows rows)
      throws IOException, RunFailedException {
    cursor.seek(printout.offset());
    if (output.quantity() == Quantity.SECTION_FORCE) {
      rows.take(section());
      return;
    }
    boolean repeats = repeating.contains(output);
    Set<String> seen = new HashSet<>();
    for (String line; (line = cursor.line()) != null && !isHeading(line); ) {
      if (!line.isBlank() && (!repeats || seen.add(DatRows.labels(line)))) {
        rows.take(DatRows.reals(line, output.quantity().components.columns));
      }
    }
  }

  private double[] section() throws IOException, RunFailedException {
    DoubleStream.Builder row = DoubleStream.builder();
    for (int count : SECTION_LINES) {
      String line = cursor.line();
      while (line != null && (line.isBlank() || isHeading(line))) {
        line = cursor.line();
      }
      Arrays.stream(DatRows.reals(line == null ? "" : line, count)).forEach(row);
    }
    return row.build().toArray();
  }

  /** Returns the rows of a modal step's table of eigenvalues, by the numbers of their modes. */
  Map<Integer, double[]> modes(Step step, int columns) throws IOException, RunFailedException {
    Map<Integer, double[]> modes = new HashMap<>();
    int section = tables.sectionOf(step);
    if (section >= 1 && section <= eigenvalues.size()) {
      cursor.seek(eigenvalues.get(section - 1));
      // A heading in spaced capitals, or a table's title, follows the last mode.
      for (String line;
          (line = cursor.line()) != null && !line.matches("\\s*([A-Z] ){3}.*| [a-z].*"); ) {
        Matcher row = MODE_ROW.matcher(line);
        if (row.matches()) {
          modes.put(Integer.valueOf(row.group(1)), DatRows.reals(line, columns));
        }
      }
    }
    return modes;
  }
}
