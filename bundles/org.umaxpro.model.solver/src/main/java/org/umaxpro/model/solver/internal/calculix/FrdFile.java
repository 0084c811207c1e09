package org.umaxpro.model.solver.internal.calculix;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.run.Excerpts;
import org.umaxpro.model.solver.internal.output.FileCursor;
import org.umaxpro.model.solver.internal.output.SolverNumbers;

/**
 * The .frd file, whose results are at the nodes. Each of its blocks says whether it is ASCII or
 * binary, and which step it is from. The layout is that of frd.c, frdheader.c and frdselect.c.
 */
final class FrdFile implements ResultFile {
  /** The number of nodes of each type of element, from 1. */
  private static final int[] NODES = {8, 6, 4, 20, 15, 10, 3, 6, 4, 8, 2, 3};

  private static final int PRESSURE_COLUMN = 3;
  private static final int BUCKLING = 4;

  /** The line that starts a block. {@code realBytes} is 0 for ASCII. */
  private record Header(long rows, int realBytes, String name, int columns) {}

  private record Place(String block, int step) {}

  @FunctionalInterface
  private interface Connections {
    void take(int element, int node);
  }

  private final FileCursor cursor;
  private final DeckOutline deck;
  private final Timeline timeline;
  private final Map<Place, List<Printout>> found = new HashMap<>();
  private final Map<Output, Optional<BitSet>> selected = new HashMap<>();

  /** Whether a card's set makes ccx write a node twice. */
  private final boolean repeats;

  private long elementsOffset = -1;

  FrdFile(FileCursor cursor, DeckOutline deck, Timeline timeline, Set<String> blocks)
      throws IOException, RunFailedException {
    this.cursor = cursor;
    this.deck = deck;
    this.timeline = timeline;
    this.repeats =
        deck.steps().stream()
            .flatMap(each -> each.outputs().stream())
            .distinct()
            .anyMatch(
                output -> output.form() == Output.Form.NODAL && deck.mesh().repeatsIn(output));
    int step = 0;
    long offset = 0;
    for (String line; (line = cursor.line()) != null; offset = cursor.position()) {
      if (line.startsWith("    1PSTEP")) {
        step = whole(line, 48, 60) - timeline.stepsBefore();
      } else if (line.startsWith("    2C")) {
        skip(new Header(whole(line, 24, 36), realBytes(line), "", 3));
      } else if (line.startsWith("    3C")) {
        elementsOffset = offset;
        elements(line, (element, node) -> {});
      } else if (line.startsWith("  100C")) {
        Header header = header(line);
        if (blocks.contains(header.name()) && isState(line)) {
          List<Printout> list =
              found.computeIfAbsent(new Place(header.name(), step), place -> new ArrayList<>());
          ResultFile.checkRoom(list);
          list.add(new Printout(time(line), offset));
        }
        skip(header);
      }
    }
  }

  /** Buckling modes, of type 4, claim to be from step 1 in ccx 2.20. */
  private static boolean isState(String header) throws RunFailedException {
    return whole(header, 56, 58) != BUCKLING;
  }

  private Header header(String line) throws IOException, RunFailedException {
    String title = next();
    int columns = 0;
    for (int left = whole(title, 13, 18); left > 0; left--) {
      // An entry that a post-processor is to compute has no column.
      columns += next().stripTrailing().endsWith("1ALL") ? 0 : 1;
    }
    return new Header(
        whole(line, 24, 36), realBytes(line), title.substring(5, 13).strip(), columns);
  }

  /** The rows of an ASCII block start as no header does, and need no skipping. */
  private void skip(Header header) {
    if (header.realBytes() > 0) {
      cursor.seek(
          cursor.position()
              + header.rows() * (Integer.BYTES + (long) header.columns() * header.realBytes()));
    }
  }

  private void elements(String header, Connections connections)
      throws IOException, RunFailedException {
    if (realBytes(header) == 0) {
      int element = 0;
      for (String line = next(); !line.startsWith(" -3"); line = next()) {
        element = line.startsWith(" -1") ? whole(line, 3, 13) : element;
        for (int at = 3; line.startsWith(" -2") && at + 10 <= line.length(); at += 10) {
          connections.take(element, whole(line, at, at + 10));
        }
      }
      return;
    }
    for (int left = whole(header, 24, 36); left > 0; left--) {
      ByteBuffer head = cursor.bytes(4 * Integer.BYTES);
      int element = head.getInt();
      int type = head.getInt();
      if (element < 1 || type < 1 || type > NODES.length) {
        throw garbled("element " + element + " of type " + type);
      }
      for (ByteBuffer nodes = cursor.bytes(NODES[type - 1] * Integer.BYTES);
          nodes.hasRemaining(); ) {
        connections.take(element, Math.max(0, nodes.getInt()));
      }
    }
  }

  @Override
  public List<Printout> printouts(Output output, Step step) throws RunFailedException {
    List<Printout> printouts =
        found.getOrDefault(new Place(output.quantity().block, step.number()), List.of());
    Timeline.Span span = timeline.of(step);
    if (!printouts.isEmpty()
        && span.increments() > 0
        && !span.endsAt(printouts.get(printouts.size() - 1).time())) {
      throw garbled("its last block of step " + step.number() + " is not from that step's end");
    }
    return printouts;
  }

  @Override
  public void read(Output output, Printout printout, Rows rows)
      throws IOException, RunFailedException {
    IntPredicate wanted = onceEach(nodesOf(output));
    cursor.seek(printout.offset());
    Header header = header(next());
    Quantity quantity = output.quantity();
    int columns = quantity.isContact() ? PRESSURE_COLUMN + 1 : quantity.components.columns;
    if (header.columns() < columns || header.columns() > 6) {
      throw garbled(header.name() + " with " + header.columns() + " columns");
    }
    for (long left = header.rows(); header.realBytes() == 0 || left > 0; left--) {
      if (header.realBytes() > 0) {
        ByteBuffer data = cursor.bytes(Integer.BYTES + header.columns() * header.realBytes());
        if (wanted.test(data.getInt())) {
          rows.take(inOrder(quantity, reals(data, header)));
        }
        continue;
      }
      String line = next();
      if (line.startsWith(" -3")) {
        return;
      }
      if (wanted.test(whole(line, 3, 13))) {
        rows.take(inOrder(quantity, DatRows.reals(line.substring(13), columns)));
      }
    }
  }

  private IntPredicate onceEach(Optional<BitSet> nodes) {
    Set<Integer> seen = new HashSet<>();
    return node ->
        (nodes.isEmpty() || (node >= 0 && nodes.get().get(node))) && (!repeats || seen.add(node));
  }

  private static double[] reals(ByteBuffer data, Header header) throws RunFailedException {
    double[] row = new double[header.columns()];
    for (int i = 0; i < row.length; i++) {
      row[i] = header.realBytes() == Float.BYTES ? data.getFloat() : data.getDouble();
      if (!Double.isFinite(row[i])) {
        throw new RunFailedException(
            "CalculiX wrote results that are not finite to " + header.name());
      }
    }
    return row;
  }

  /** A tensor ends in yz, zx here, and in xz, yz in the .dat file. */
  private static double[] inOrder(Quantity quantity, double[] row) {
    if (quantity.isContact()) {
      return new double[] {row[PRESSURE_COLUMN]};
    }
    return quantity.components.columns == 6
        ? new double[] {row[0], row[1], row[2], row[3], row[5], row[4]}
        : row;
  }

  /** Returns the nodes of this file that belong to an output's set; empty for all. */
  private Optional<BitSet> nodesOf(Output output) throws IOException, RunFailedException {
    Optional<BitSet> nodes = selected.get(output);
    if (nodes == null) {
      var region = new Region(deck, output);
      if (region.isWholeModel()) {
        nodes = Optional.empty();
      } else {
        nodes = Optional.of(region.isOfNodes() ? region.members() : nodesOfElements(region));
      }
      selected.put(output, nodes);
    }
    return nodes;
  }

  private BitSet nodesOfElements(Region region) throws IOException, RunFailedException {
    BitSet members = region.members();
    BitSet missing = deck.mesh().elementsOf(Mesh.Kind.SHELL);
    missing.and(members);
    var nodes = new BitSet();
    if (elementsOffset >= 0) {
      cursor.seek(elementsOffset);
      elements(
          next(),
          (element, node) -> {
            if (members.get(element)) {
              missing.clear(element);
              nodes.set(node);
            }
          });
    }
    if (!missing.isEmpty()) {
      throw new RunFailedException(
          "the .frd file lacks element "
              + missing.nextSetBit(0)
              + ", as it does for composite shells, whose layers are numbered anew; leave out 'set' to read the whole model");
    }
    return nodes;
  }

  private String next() throws IOException, RunFailedException {
    String line = cursor.line();
    if (line == null) {
      throw garbled("it ends within a block");
    }
    return line;
  }

  /** The last digit of a header is 0 or 1 for ASCII, 2 for floats and 3 for doubles. */
  private static int realBytes(String header) {
    String text = header.stripTrailing();
    return text.endsWith("3") ? Double.BYTES : text.endsWith("2") ? Float.BYTES : 0;
  }

  private static double time(String header) throws RunFailedException {
    return SolverNumbers.parse(header.substring(12, 24).replace(',', '.'));
  }

  private static int whole(String line, int from, int to) throws RunFailedException {
    int value = line.length() < to ? -1 : Fields.whole(line.substring(from, to).strip());
    if (value < 0) {
      throw garbled(Excerpts.start(line));
    }
    return value;
  }

  private static RunFailedException garbled(String detail) {
    return new RunFailedException("the .frd file is cut short or garbled: " + detail);
  }
}
