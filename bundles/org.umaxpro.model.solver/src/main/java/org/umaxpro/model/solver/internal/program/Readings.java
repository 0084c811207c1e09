package org.umaxpro.model.solver.internal.program;

import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.Curve;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.api.model.RunOutput;
import org.umaxpro.internal.model.CurveRule;

/**
 * The responses of a model: those that are read from its output, and numbers that are taken from
 * its curves. Immutable.
 */
public final class Readings<T extends Reading> {
  /** Reads responses from one run's output. */
  @FunctionalInterface
  public interface Reader<T> {
    RunOutput read(Map<String, T> wanted) throws IOException, RunFailedException;
  }

  private record Taken(String curve, Reading source, CurveRule rule) implements Reading {
    @Override
    public String canonical() {
      return rule + " of " + source.canonical();
    }

    @Override
    public String definition() {
      return "the curve " + curve + ", " + rule;
    }

    @Override
    public boolean isCurve() {
      return false;
    }
  }

  private final Map<String, T> direct = new LinkedHashMap<>();
  private final Map<String, Reading> all = new LinkedHashMap<>();

  /** Reads the definitions; {@code parser} reads those that are not taken from a curve. */
  public Readings(Map<String, Setting> definitions, Function<Setting, T> parser) {
    definitions.forEach(
        (name, setting) -> {
          if (!setting.isMapping() || !setting.has("curve")) {
            direct.put(name, parser.apply(setting));
          }
        });
    definitions.forEach(
        (name, setting) ->
            all.put(name, direct.containsKey(name) ? direct.get(name) : taken(setting)));
  }

  private Taken taken(Setting setting) {
    setting.allowOnly("curve", "at", "reduce");
    Setting curve = setting.get("curve");
    T source = direct.get(curve.asText());
    if (source == null || !source.isCurve()) {
      List<String> curves =
          direct.entrySet().stream()
              .filter(e -> e.getValue().isCurve())
              .map(Map.Entry::getKey)
              .toList();
      throw curve.error(
          "expected the name of a response that is a curve, but found "
              + curve
              + (curves.isEmpty()
                  ? "; there is none"
                  : "; give one of " + String.join(", ", curves)));
    }
    if (setting.has("at") == setting.has("reduce")) {
      throw setting.error(
          "give either 'at', a place on the curve's axis, or 'reduce', such as max");
    }
    CurveRule rule =
        setting.has("at")
            ? new CurveRule.At(setting.get("at").asNumber())
            : setting.get("reduce").asChoice(CurveRule.Whole.class);
    return new Taken(curve.asText(), source, rule);
  }

  /** Returns every response, in the study's order. */
  public Map<String, Reading> all() {
    return Collections.unmodifiableMap(all);
  }

  /** Returns the responses that are read from the output itself. */
  public Map<String, T> direct() {
    return Collections.unmodifiableMap(direct);
  }

  /** Returns just the named responses of one run. */
  public RunOutput read(Set<String> names, Reader<T> reader)
      throws IOException, RunFailedException {
    Set<String> needed = new HashSet<>();
    names.forEach(name -> needed.add(all.get(name) instanceof Taken taken ? taken.curve() : name));
    Map<String, T> wanted = new LinkedHashMap<>(direct);
    wanted.keySet().retainAll(needed);
    RunOutput read = reader.read(wanted);
    Map<String, Double> found = new HashMap<>(read.responses());
    found.putAll(takeFrom(all, read.curves(), names));
    Map<String, Double> numbers = new LinkedHashMap<>();
    for (String name : all.keySet()) {
      if (names.contains(name) && !read.curves().containsKey(name)) {
        numbers.put(name, finite(name, Objects.requireNonNull(found.get(name))));
      }
    }
    Map<String, Curve> curves = new LinkedHashMap<>(read.curves());
    curves.keySet().retainAll(names);
    return RunOutput.of(numbers, curves);
  }

  /** Returns those of the named responses that these curves give. */
  static Map<String, Double> takeFrom(
      Map<String, ? extends Reading> readings, Map<String, Curve> curves, Set<String> names)
      throws RunFailedException {
    Map<String, Double> numbers = new HashMap<>();
    for (String name : names) {
      if (readings.get(name) instanceof Taken taken && curves.containsKey(taken.curve())) {
        try {
          numbers.put(name, taken.rule().apply(curves.get(taken.curve())));
        } catch (RunFailedException e) {
          throw new RunFailedException(name + ": " + e.reason());
        }
      }
    }
    return numbers;
  }

  private static double finite(String name, double value) throws RunFailedException {
    if (!Double.isFinite(value)) {
      throw new RunFailedException(name + " is too large for a number");
    }
    return value;
  }
}
