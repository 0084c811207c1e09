package org.umaxpro.reliability.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.internal.vector.Vectors;

/** The regions in which one condition fails, as searches from several starts find them. */
public final class FailureRegions {
  /** Beyond this distance the probability is below 1e-88. */
  private static final double REACH = 20;

  /** A region this much farther out than the nearest has no weight. */
  private static final double IRRELEVANT = 4;

  /** After this many starts in a row that find nothing new, the rest are taken to be alike. */
  private static final int PATIENCE = 6;

  private static final int BISECTIONS = 7;

  private final InputModel inputs;
  private final LimitState limitState;
  private final CutSets system;
  private final Margins margins;
  private final List<Region> found = new ArrayList<>();
  private final Map<List<Integer>, Ending> endings = new LinkedHashMap<>();

  /** Starts with none. The margins have a column for each of the limit state's modes. */
  public FailureRegions(InputModel inputs, LimitState limitState, Margins modeMargins) {
    this.inputs = inputs;
    this.limitState = limitState;
    this.system = CutSets.of(limitState);
    this.margins =
        !system.whole()
            ? modeMargins
            : points ->
                Arrays.stream(modeMargins.at(points))
                    .map(row -> new double[] {limitState.combine(row)})
                    .toArray(double[][]::new);
  }

  /** Returns the regions so far, the nearest first. */
  public List<Region> regions() {
    return found.stream().sorted(Comparator.comparingDouble(Region::beta)).toList();
  }

  /** Returns the margins that the regions' mode numbers refer to. */
  public Margins margins() {
    return margins;
  }

  /** Returns how the search ended for each cut that was searched and has no converged region. */
  public Map<List<Integer>, Ending> unresolved() {
    var open = new LinkedHashMap<>(endings);
    found.stream().filter(Region::converged).forEach(region -> open.remove(region.cut()));
    return open;
  }

  /** Returns the text of a cut's modes; empty if the condition has no other. */
  public String text(List<Integer> cut) {
    List<LimitState> modes = limitState.modes();
    return system.cuts().size() == 1
        ? ""
        : cut.stream().map(mode -> modes.get(mode).text()).collect(Collectors.joining(" and "));
  }

  /** Searches each cut from the origin, where every variable is at its median. */
  public void searchFromOrigin() {
    double[] origin = origin();
    double[] there = margins.at(origin);
    for (List<Integer> cut : system.cuts()) {
      if (margin(cut, there) < 0) {
        searchFromInside(cut);
      } else {
        search(cut, origin);
      }
    }
  }

  /**
   * Searches from each of a batch of {@link Probes} that hints at an unknown region.
   *
   * @param mostStarts for each cut
   * @return whether it followed every hint
   */
  public boolean searchFromProbes(int mostStarts) {
    if (originFails()) {
      return true;
    }
    double[][] probes = Probes.around(new Subspace(inputs, origin()).axes(), regions());
    double[] centre = margins.at(origin());
    double[][] values = margins.at(probes);
    boolean complete = true;
    for (List<Integer> cut : system.cuts()) {
      double[] drops = new double[probes.length];
      Arrays.setAll(drops, i -> Probes.drop(margin(cut, centre), margin(cut, values[i])));
      complete &= follow(cut, probes, drops, mostStarts);
    }
    found.removeAll(found.stream().filter(this::isSaddle).toList());
    return complete;
  }

  private boolean follow(List<Integer> cut, double[][] probes, double[] drops, int mostStarts) {
    List<Integer> order =
        IntStream.range(0, probes.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -drops[i]))
            .toList();
    int starts = 0;
    for (int i : order) {
      if (Probes.isNews(probes[i], drops[i], regionsOf(cut))) {
        if (starts++ == mostStarts) {
          return false;
        }
        search(cut, probes[i]);
      }
    }
    return true;
  }

  /** Symmetry can hold a search on the ridge between two nearer points; one run tells. */
  private boolean isSaddle(Region region) {
    return region.converged()
        && regionsOf(region.cut()).stream()
            .filter(other -> other.beta() < region.beta() && other.depth(region.point()) > -1)
            .map(other -> Vectors.withLength(0.5, Vectors.minus(other.point(), region.point())))
            .map(step -> Vectors.plus(region.point(), 1, step))
            .map(u -> Vectors.withLength(region.beta() - 0.002, u))
            .anyMatch(u -> margin(region.cut(), margins.at(u)) < 0);
  }

  /**
   * Searches from failing points that no known region explains, the nearest first.
   *
   * @param failing points at which the condition is known or believed to be met
   */
  public void searchFrom(List<double[]> failing, int mostStarts) {
    if (!failing.isEmpty() && originFails()) {
      // No failing point is nearer than the origin, so the way out is all there is to find.
      if (endings.isEmpty()) {
        searchFromOrigin();
      }
      return;
    }
    List<double[]> open = new ArrayList<>(failing);
    for (int k = 0, inVain = 0; k < mostStarts && inVain < PATIENCE; k++) {
      open.removeIf(u -> found.stream().anyMatch(region -> region.explains(u)));
      if (open.isEmpty()) {
        return;
      }
      double[] start = mostPromising(open);
      open.remove(start);
      int before = found.size();
      double[] there = margins.at(start);
      List<Integer> cut =
          Collections.min(system.cuts(), Comparator.comparingDouble(c -> margin(c, there)));
      search(cut, start);
      open.removeIf(Region.at(cut, start, List.of())::explains);
      inVain = found.size() > before ? 0 : inVain + 1;
    }
  }

  /** Returns the nearest point, or of equally near probes the farthest from any known region. */
  private double[] mostPromising(List<double[]> points) {
    double nearest = points.stream().mapToDouble(Vectors::norm).min().orElseThrow();
    return points.stream()
        .filter(u -> Vectors.norm(u) < nearest + 1e-9)
        .min(
            Comparator.comparingDouble(
                u -> found.stream().mapToDouble(r -> r.depth(u)).max().orElse(0)))
        .orElseThrow();
  }

  /** Returns whether the condition is met where every variable is at its median. */
  public boolean originFails() {
    double[] there = margins.at(origin());
    return system.cuts().stream().anyMatch(cut -> margin(cut, there) < 0);
  }

  private void search(List<Integer> cut, double[] start) {
    List<Region> others = regionsOf(cut);
    Optional<Region> region =
        run(cut, start, 1, u -> others.stream().anyMatch(o -> o.converged() && o.isNear(u)));
    region.map(r -> r.converged() ? r : ontoBoundary(r)).ifPresent(this::add);
  }

  /** From inside a parallel system, safety is reached as soon as one of its modes holds. */
  private void searchFromInside(List<Integer> cut) {
    List<Region> exits = new ArrayList<>();
    Ending ending = Ending.OUT_OF_REACH;
    for (int mode : cut) {
      run(List.of(mode), origin(), -1, u -> false).map(Region::complement).ifPresent(exits::add);
      ending = endings.getOrDefault(List.of(mode), ending);
      endings.remove(List.of(mode));
    }
    endings.put(cut, ending);
    List<Plane> planes = exits.stream().flatMap(exit -> exit.planes().stream()).toList();
    exits.stream()
        .max(Comparator.comparingDouble(Region::beta))
        .map(e -> new Region(cut, e.beta(), e.direction(), e.converged() ? planes : List.of()))
        .ifPresent(this::add);
  }

  private Optional<Region> run(
      List<Integer> cut, double[] start, int sign, Predicate<double[]> known) {
    var space = new Subspace(inputs, start);
    Margins reduced =
        points ->
            Arrays.stream(
                    margins.at(Arrays.stream(points).map(space::embed).toArray(double[][]::new)))
                .map(row -> cut.stream().mapToDouble(mode -> sign * row[mode]).toArray())
                .toArray(double[][]::new);
    double reach = Math.max(reach(), Vectors.norm(start));
    var search = new DesignPointSearch(reduced, reach, u -> known.test(space.embed(u)));
    Ending ending = search.from(space.reduce(start));
    if (ending == Ending.KNOWN) {
      return Optional.empty();
    }
    endings.merge(cut, ending, (first, last) -> last == Ending.BUDGET ? last : first);
    List<Plane> planes =
        ending == Ending.CONVERGED
            ? search.planes(cut).stream().map(space::embed).toList()
            : List.of();
    return search.nearest().map(u -> Region.at(cut, space.embed(u), planes));
  }

  /** Bisects the ray to a failing point, which needs no gradient. */
  private Region ontoBoundary(Region region) {
    double safe = 0;
    double failing = region.beta();
    try {
      for (int k = 0; k < BISECTIONS; k++) {
        double middle = (safe + failing) / 2;
        if (margin(region.cut(), margins.at(Vectors.times(middle, region.direction()))) < 0) {
          failing = middle;
        } else {
          safe = middle;
        }
      }
    } catch (BudgetSpentException e) {
      // The nearest failing point so far will do.
    }
    return new Region(region.cut(), failing, region.direction(), List.of());
  }

  /** A point that is only the nearest seen gives way to any nearer one that explains it. */
  private void add(Region region) {
    BiPredicate<Region, Region> supersedes =
        (a, b) ->
            a.cut().equals(b.cut())
                && (b.converged()
                    ? a.converged() && a.isNear(b.point())
                    : a.explains(b.point()) && (a.converged() || a.beta() <= b.beta()));
    if (found.stream().noneMatch(other -> supersedes.test(other, region))) {
      found.removeIf(other -> supersedes.test(region, other));
      found.add(region);
    }
  }

  private double reach() {
    return found.stream()
        .mapToDouble(region -> Math.abs(region.beta()) + IRRELEVANT)
        .reduce(REACH, Math::min);
  }

  private List<Region> regionsOf(List<Integer> cut) {
    return found.stream().filter(region -> region.cut().equals(cut)).toList();
  }

  private double[] origin() {
    return new double[inputs.variables().size()];
  }

  private static double margin(List<Integer> cut, double[] modeMargins) {
    return cut.stream().mapToDouble(mode -> modeMargins[mode]).max().orElseThrow();
  }
}
