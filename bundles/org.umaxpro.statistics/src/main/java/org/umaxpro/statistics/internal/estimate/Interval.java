package org.umaxpro.statistics.internal.estimate;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.umaxpro.api.analysis.Estimate;
import org.umaxpro.internal.tree.Tree;

/**
 * An estimate with its 95% interval.
 *
 * @param flags further keys of its JSON form, which let a script see what the notes say
 */
public record Interval(
    @Override double value,
    @Override double low,
    @Override double high,
    @Override String method,
    @Override List<String> notes,
    Map<String, Object> flags)
    implements Estimate {

  /** The chance that the truth lies beyond one given end of an interval. */
  public static final double TAIL = 0.025;

  /** Returns an estimate that needs no remark. */
  public static Interval of(double value, double low, double high, String method) {
    return new Interval(value, low, high, method, List.of(), Map.of());
  }

  /** Returns an estimate that the runs cannot bound. */
  public static Interval unbounded(double value, String method) {
    return of(value, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, method);
  }

  /** Returns this with more notes. */
  public Interval noting(List<String> more) {
    List<String> all = Stream.concat(notes.stream(), more.stream()).distinct().toList();
    return new Interval(value, low, high, method, all, flags);
  }

  /** Returns this with one more note. */
  public Interval noting(String note) {
    return noting(List.of(note));
  }

  /** Returns this with a note, and the key that stands for it. */
  public Interval flagging(String key, Object flag, String note) {
    Map<String, Object> all = new TreeMap<>(flags);
    all.put(key, flag);
    return new Interval(value, low, high, method, notes, all).noting(note);
  }

  /** Returns this with an interval that takes in another's. */
  public Interval spanning(Estimate other) {
    return spanning(other.low(), other.high());
  }

  /** Returns this with an interval that takes in a range. */
  public Interval spanning(double from, double to) {
    return new Interval(value, Math.min(low, from), Math.max(high, to), method, notes, flags);
  }

  /** Returns the JSON form. */
  public Map<String, Object> toMap() {
    Map<String, Object> map =
        Tree.of("value", value, "low", low, "high", high, "method", method, "notes", notes);
    map.putAll(flags);
    return map;
  }
}
