import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * Meshes a notched beam of round aggregates in a matrix, with a thin interface (ITZ) around each:
 * {@code java ConcreteMesh.java [SEED [REFINEMENT]] > mesh.inp}. A seed gives the same mesh anywhere.
 *
 * <p>Points are set on every outline and scattered in between, and Delaunay triangles join them.
 */
public final class ConcreteMesh {
  // Millimetres. x is 0 at midspan, and y is 0 at the bottom.
  private static final double HALF_LENGTH = 130;
  private static final double HALF_SPAN = 120;
  private static final double DEPTH = 80;
  private static final double NOTCH_DEPTH = 8;
  private static final double NOTCH_RADIUS = 1.5;
  private static final double NOTCH_CENTRE = NOTCH_DEPTH - NOTCH_RADIUS;
  private static final double COARSEST = 10.0 / 3;
  private static final double ITZ = 0.4;
  private static final double LEAST_GAP = 1.3;
  private static final double SMALLEST_GRAIN = 5;
  private static final double LARGEST_GRAIN = 16;
  private static final double AGGREGATE_FRACTION = 0.38;

  /** Coordinates are whole hundredths of a millimetre, so that geometric tests are exact. */
  private record Point(long x, long y) {
    static Point at(double x, double y) {
      return new Point(Math.round(100 * x), Math.round(100 * y));
    }

    double distance(double toX, double toY) {
      double dx = x / 100.0 - toX;
      double dy = y / 100.0 - toY;
      return Math.sqrt(dx * dx + dy * dy);
    }
  }

  private record Grain(Point centre, double radius) {}

  private record Edge(int from, int to) {}

  private final Random random;
  private final double refinement;
  private final List<Grain> grains = new ArrayList<>();
  private final List<Point> points = new ArrayList<>();
  private final List<Edge> outlines = new ArrayList<>();
  private final Set<Integer> onNotch = new HashSet<>();
  private final Set<Integer> inGrain = new HashSet<>();

  private ConcreteMesh(long seed, double refinement) {
    this.random = new Random(seed);
    this.refinement = refinement;
  }

  public static void main(String[] arguments) {
    long seed = arguments.length > 0 ? Long.parseLong(arguments[0]) : 1;
    int refinement = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 1;
    var mesh = new ConcreteMesh(seed, refinement);
    mesh.placeGrains();
    mesh.outlineBeam();
    mesh.grains.forEach(mesh::outline);
    mesh.scatter();
    System.out.print("** Written by ConcreteMesh.java with seed " + seed + ".\n" + mesh.deck());
  }

  /** Draws diameters from Fuller's curve, and places the largest first. */
  private void placeGrains() {
    List<Double> radii = new ArrayList<>();
    for (double area = 0; area < AGGREGATE_FRACTION * 2 * HALF_LENGTH * DEPTH; ) {
      // Area passing grows as d^0.5, so the number of grains falls as d^-1.5.
      double low = StrictMath.pow(SMALLEST_GRAIN, -1.5);
      double high = StrictMath.pow(LARGEST_GRAIN, -1.5);
      double radius = StrictMath.pow(low + random.nextDouble() * (high - low), -1 / 1.5) / 2;
      radii.add(radius);
      area += Math.PI * radius * radius;
    }
    radii.sort((a, b) -> Double.compare(b, a));
    for (double radius : radii) {
      double reach = radius + ITZ + LEAST_GAP;
      for (int attempt = 0; attempt < 20_000; attempt++) {
        double x = (2 * random.nextDouble() - 1) * (HALF_LENGTH - reach);
        double y = reach + random.nextDouble() * (DEPTH - 2 * reach);
        if (fromNotch(x, y) > reach
            && grains.stream().allMatch(g -> g.centre.distance(x, y) > reach + g.radius + ITZ)) {
          grains.add(new Grain(Point.at(x, y), radius));
          break;
        }
      }
    }
  }

  private void outlineBeam() {
    add(-HALF_LENGTH, 0);
    add(HALF_LENGTH, 0);
    add(HALF_LENGTH, DEPTH);
    add(-HALF_LENGTH, DEPTH);
    double step = COARSEST / refinement;
    for (int i = 1; i < Math.round(2 * HALF_LENGTH / step); i++) {
      double x = i * step - HALF_LENGTH;
      add(x, DEPTH);
      if (Math.abs(x) > 9.99) {
        add(x, 0);
      }
      if (i < Math.round(DEPTH / step)) {
        add(-HALF_LENGTH, i * step);
        add(HALF_LENGTH, i * step);
      }
    }
    List<Integer> notch = new ArrayList<>();
    int sides = (int) (10 * refinement);
    int arcs = (int) (16 * refinement);
    for (int i = 0; i <= 2 * sides + arcs; i++) {
      double angle = Math.PI * Math.max(0, Math.min(arcs, i - sides)) / arcs;
      double height = NOTCH_CENTRE * Math.min(sides, Math.min(i, 2 * sides + arcs - i)) / sides;
      notch.add(add(NOTCH_RADIUS * StrictMath.cos(angle), height + NOTCH_RADIUS * StrictMath.sin(angle)));
      if (i > 0) {
        outlines.add(new Edge(notch.get(i - 1), notch.get(i)));
      }
    }
    onNotch.addAll(notch);
    for (int i = 1; i < 6 * refinement; i++) {
      double x = NOTCH_RADIUS + (10 - NOTCH_RADIUS) * i / (6 * refinement);
      add(x, 0);
      add(-x, 0);
    }
  }

  private void outline(Grain grain) {
    double x = grain.centre.x / 100.0;
    double y = grain.centre.y / 100.0;
    double spacing = 0.8 * sizeAt(Math.max(0, Math.abs(x) - grain.radius), Math.max(NOTCH_DEPTH, y - grain.radius));
    int count = (int) Math.ceil(2 * Math.PI * (grain.radius + ITZ) / spacing);
    for (double radius : new double[] {grain.radius, grain.radius + ITZ}) {
      int first = points.size();
      for (int i = 0; i < count; i++) {
        double angle = 2 * Math.PI * i / count;
        int point = add(x + radius * StrictMath.cos(angle), y + radius * StrictMath.sin(angle));
        if (radius == grain.radius) {
          inGrain.add(point);
        }
        outlines.add(new Edge(point, first + (i + 1) % count));
      }
    }
  }

  /** Throws points at random, and keeps those with room around them; half go near the notch. */
  private void scatter() {
    for (int attempt = 0; attempt < 60_000 * refinement * refinement; attempt++) {
      double share = attempt % 2 == 0 ? 1 : 0.2;
      double x = (2 * random.nextDouble() - 1) * HALF_LENGTH * share;
      double y = random.nextDouble() * DEPTH * (share < 1 ? 0.4 : 1);
      double room = 0.75 * sizeAt(x, y);
      double fromEdge = Math.min(HALF_LENGTH - Math.abs(x), Math.min(y, DEPTH - y));
      if (Math.min(fromEdge, fromNotch(x, y)) > 0.7 * room
          && points.stream().allMatch(point -> point.distance(x, y) > room)) {
        int point = add(x, y);
        if (grains.stream().anyMatch(grain -> grain.centre.distance(x, y) < grain.radius)) {
          inGrain.add(point);
        }
      }
    }
  }

  private double sizeAt(double x, double y) {
    return Math.min(COARSEST, 0.35 + 0.12 * Point.at(0, NOTCH_DEPTH).distance(x, y)) / refinement;
  }

  private static double fromNotch(double x, double y) {
    return Point.at(0, Math.min(y, NOTCH_CENTRE)).distance(x, y) - NOTCH_RADIUS;
  }

  private int add(double x, double y) {
    points.add(Point.at(x, y));
    return points.size() - 1;
  }

  /** Bowyer and Watson's method, starting from the beam's four corners. */
  private List<int[]> triangulate() {
    List<int[]> triangles = new ArrayList<>(List.of(new int[] {0, 1, 2}, new int[] {0, 2, 3}));
    for (int p = 4; p < points.size(); p++) {
      Point point = points.get(p);
      Set<Edge> rim = new LinkedHashSet<>();
      triangles.removeIf(
          triangle -> {
            boolean broken = isInCircle(point, triangle);
            for (int k = 0; broken && k < 3; k++) {
              if (!rim.remove(new Edge(triangle[(k + 1) % 3], triangle[k]))) {
                rim.add(new Edge(triangle[k], triangle[(k + 1) % 3]));
              }
            }
            return broken;
          });
      for (Edge edge : rim) {
        if (cross(point, points.get(edge.from), points.get(edge.to)) > 0) {
          triangles.add(new int[] {edge.from, edge.to, p});
        }
      }
    }
    triangles.removeIf(triangle -> corners(triangle, onNotch) == 3);
    checkOutlines(triangles);
    return triangles;
  }

  private boolean isInCircle(Point point, int[] triangle) {
    long determinant = 0;
    for (int k = 0; k < 3; k++) {
      long dx = points.get(triangle[k]).x - point.x;
      long dy = points.get(triangle[k]).y - point.y;
      determinant += (dx * dx + dy * dy) * cross(point, points.get(triangle[(k + 1) % 3]), points.get(triangle[(k + 2) % 3]));
    }
    return determinant > 0;
  }

  private static long cross(Point origin, Point a, Point b) {
    return (a.x - origin.x) * (b.y - origin.y) - (a.y - origin.y) * (b.x - origin.x);
  }

  private void checkOutlines(List<int[]> triangles) {
    Set<Edge> edges = new HashSet<>();
    for (int[] triangle : triangles) {
      for (int k = 0; k < 3; k++) {
        edges.add(new Edge(triangle[k], triangle[(k + 1) % 3]));
        edges.add(new Edge(triangle[(k + 1) % 3], triangle[k]));
      }
    }
    if (!edges.containsAll(outlines)) {
      throw new IllegalStateException("a triangle crosses an outline; try another seed");
    }
  }

  private static int corners(int[] triangle, Set<Integer> among) {
    return (int) Arrays.stream(triangle).filter(among::contains).count();
  }

  private String phase(int[] triangle) {
    int inside = corners(triangle, inGrain);
    return inside == 3 ? "AGGREGATE" : inside > 0 ? "ITZ" : "MATRIX";
  }

  private String deck() {
    var deck = new StringBuilder("*NODE, NSET=NALL\n");
    for (int i = 0; i < points.size(); i++) {
      deck.append((i + 1) + "," + points.get(i).x / 100.0 + "," + points.get(i).y / 100.0 + "\n");
    }
    List<int[]> triangles = triangulate();
    int element = 0;
    for (String phase : List.of("AGGREGATE", "ITZ", "MATRIX")) {
      deck.append("*ELEMENT, TYPE=CPS3, ELSET=" + phase + "\n");
      for (int[] t : triangles) {
        if (phase(t).equals(phase)) {
          deck.append(++element + "," + (t[0] + 1) + "," + (t[1] + 1) + "," + (t[2] + 1) + "\n");
        }
      }
    }
    deck.append("*NSET, NSET=LOADED\n");
    deck.append(node(-COARSEST, DEPTH) + "," + node(0, DEPTH) + "," + node(COARSEST, DEPTH) + "\n");
    for (double x : new double[] {-HALF_SPAN, HALF_SPAN}) {
      deck.append("*NSET, NSET=" + (x < 0 ? "LEFT" : "RIGHT") + "\n" + node(x, 0) + "\n");
      deck.append("*EQUATION\n2\n" + node(x - COARSEST, 0) + ",2,1," + node(x + COARSEST, 0) + ",2,1\n");
    }
    return deck.toString();
  }

  private int node(double x, double y) {
    return points.indexOf(Point.at(x, y)) + 1;
  }
}
