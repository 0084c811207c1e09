package org.umaxpro.model.solver.internal.calculix;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sets of a deck, and the kinds of element that their members belong to. */
final class Mesh {
  /** The kinds of element that need telling apart. */
  enum Kind {
    SOLID("(C|DC|F)3D\\d.*"),
    AXISYMMETRIC("CAX.*"),
    PLANE("CP[SE].*|M3D.*"),
    SHELL("S\\d.*"),
    BEAM("B\\d.*"),
    TRUSS("T[23]D.*"),
    AXIAL_SPRING("SPRINGA"),
    NETWORK("D"),
    OTHER(".*");

    private final String types;

    Kind(String types) {
      this.types = types;
    }

    static Kind of(String type) {
      return Stream.of(values()).filter(kind -> type.matches(kind.types)).findFirst().orElse(OTHER);
    }
  }

  private static final Pattern NODE_COUNT =
      Pattern.compile("(?:(?:C|DC|F)3D|CAX|CP[SE]|S)(\\d\\d?).*");

  private final Map<String, IdSet> nodeSets = new TreeMap<>();
  private final Map<String, IdSet> elementSets = new TreeMap<>();
  private final Map<Kind, BitSet> nodes = new EnumMap<>(Kind.class);
  private final Map<Kind, BitSet> elements = new EnumMap<>(Kind.class);
  private final double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
  private final double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
  private IdSet members = new IdSet();
  private Kind kind = Kind.OTHER;
  private int nodesEach;
  private int nodesToCome;

  void keyword(Card card) {
    if (card.is("NODE") || card.is("NSET")) {
      members = named(nodeSets, card.get("NSET"));
    } else if (card.is("ELEMENT") || card.is("ELSET")) {
      members = named(elementSets, card.get("ELSET"));
      kind = Kind.of(card.get("TYPE"));
      Matcher count = NODE_COUNT.matcher(card.get("TYPE"));
      nodesEach = count.matches() ? Integer.parseInt(count.group(1)) : 0;
      nodesToCome = 0;
    }
  }

  private static IdSet named(Map<String, IdSet> sets, String name) {
    return name.isEmpty() ? new IdSet() : sets.computeIfAbsent(name, unused -> new IdSet());
  }

  void data(Card card, String line) {
    switch (card.keyword()) {
      case "NODE" -> node(Fields.of(line));
      case "ELEMENT" -> element(Fields.of(line));
      case "NSET" -> list(card, Fields.of(line), nodeSets);
      case "ELSET" -> list(card, Fields.of(line), elementSets);
      default -> {}
    }
  }

  private void node(String[] fields) {
    members.add(Fields.whole(fields[0]));
    for (int i = 0; i < 3; i++) {
      double coordinate = Fields.real(fields, i + 1);
      if (!Double.isNaN(coordinate)) {
        low[i] = Math.min(low[i], coordinate);
        high[i] = Math.max(high[i], coordinate);
      }
    }
  }

  /** An element's nodes go on over as many lines as they need. */
  private void element(String[] fields) {
    boolean starts = nodesToCome <= 0;
    for (int i = 0; i < fields.length; i++) {
      int id = Fields.whole(fields[i]);
      if (id > 0 && starts && i == 0) {
        members.add(id);
        elements.computeIfAbsent(kind, unused -> new BitSet()).set(id);
        nodesToCome = nodesEach;
      } else if (id > 0) {
        nodes.computeIfAbsent(kind, unused -> new BitSet()).set(id);
        nodesToCome--;
      }
    }
  }

  private void list(Card card, String[] fields, Map<String, IdSet> sets) {
    if (card.has("GENERATE") && fields.length > 1) {
      int stride = fields.length > 2 ? Math.max(1, Fields.whole(fields[2])) : 1;
      members.add(Fields.whole(fields[0]), Fields.whole(fields[1]), stride);
      return;
    }
    for (String field : fields) {
      IdSet other = sets.get(field);
      if (other == null) {
        members.add(Fields.whole(field));
      } else {
        members.addAll(other);
      }
    }
  }

  Set<String> nodeSets() {
    return nodeSets.keySet();
  }

  Set<String> elementSets() {
    return elementSets.keySet();
  }

  BitSet nodeSet(String name) {
    return nodeSets.getOrDefault(name, new IdSet()).bits();
  }

  BitSet elementSet(String name) {
    return elementSets.getOrDefault(name, new IdSet()).bits();
  }

  /**
   * Returns whether an output's set lists a member twice, as the union of two edges does their
   * corner. ccx then prints that member twice, and adds it to the total twice.
   */
  boolean repeatsIn(Output output) {
    Map<String, IdSet> sets = output.card().setParameter.equals("NSET") ? nodeSets : elementSets;
    return sets.getOrDefault(output.set(), new IdSet()).repeats();
  }

  /** Returns the nodes of the elements of some kinds. */
  BitSet nodesOf(Kind... kinds) {
    return union(nodes, kinds);
  }

  BitSet elementsOf(Kind... kinds) {
    return union(elements, kinds);
  }

  boolean has(Kind wanted) {
    return elements.containsKey(wanted);
  }

  /** Returns the largest extent, which is not positive without nodes. */
  double size() {
    return IntStream.range(0, 3).mapToDouble(i -> high[i] - low[i]).max().orElse(0);
  }

  private static BitSet union(Map<Kind, BitSet> byKind, Kind... kinds) {
    var all = new BitSet();
    Stream.of(kinds).forEach(one -> all.or(byKind.getOrDefault(one, new BitSet())));
    return all;
  }
}
