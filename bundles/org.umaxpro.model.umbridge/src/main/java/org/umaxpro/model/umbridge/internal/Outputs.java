package org.umaxpro.model.umbridge.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.Curve;
import org.umaxpro.api.model.ExpressionLanguage;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.api.model.RunOutput;
import org.umaxpro.internal.model.Responses;
import org.umaxpro.internal.run.Excerpts;
import org.umaxpro.internal.text.Figures;

/** The responses, and where each is in a model's output vectors. */
sealed interface Outputs {
  /** Reads a list that names every value, or a mapping that picks from the vectors. */
  static Outputs of(Setting responses, ModelContext context, ExpressionLanguage language) {
    // A mapping of bare names is how a study gives them units.
    if (!responses.isMapping()
        || responses.asMap().values().stream().allMatch(entry -> entry.asMap().isEmpty())) {
      return new EndToEnd(responses, Responses.list(responses, context, language));
    }
    Map<String, VectorResponse> picked = new LinkedHashMap<>();
    Map<String, Setting> all =
        Responses.mapping(responses, context, language, "path: {vector: 1, reduce: curve}");
    all.forEach((name, definition) -> picked.put(name, VectorResponse.of(definition, all)));
    return new Picked(picked);
  }

  /** Returns the names of the curves, or those of the numbers. */
  List<String> names(boolean curves);

  /** Says where each response comes from. */
  Map<String, String> definitions();

  /** Returns the words that stand in a fingerprint for the responses that need the reply. */
  List<String> written();

  /** Returns the other responses, which are taken from curves. */
  default Map<String, VectorResponse> taken() {
    return Map.of();
  }

  /** Throws an {@link InvalidInputException} unless vectors of these sizes hold the responses. */
  void check(List<Integer> sizes);

  /** Reads vectors whose sizes have passed {@link #check}. */
  RunOutput read(List<List<?>> vectors) throws RunFailedException;

  /** Returns a value of a reply as a finite number. */
  static double finite(Object value, String name) throws RunFailedException {
    if (!(value instanceof Number number) || !Double.isFinite(number.doubleValue())) {
      throw new RunFailedException(
          "the server returned "
              + Excerpts.start(String.valueOf(value))
              + " for "
              + name
              + ", which is not a finite number");
    }
    return number.doubleValue();
  }

  /** A name for each value of the vectors, end to end. */
  record EndToEnd(Setting place, @Override List<String> written) implements Outputs {
    @Override
    public List<String> names(boolean curves) {
      return curves ? List.of() : written;
    }

    @Override
    public Map<String, String> definitions() {
      Map<String, String> places = new LinkedHashMap<>();
      written.forEach(name -> places.put(name, "output value " + (places.size() + 1)));
      return places;
    }

    @Override
    public void check(List<Integer> sizes) {
      if (sizes.stream().mapToLong(Integer::longValue).sum() != written.size()) {
        throw place.error(
            "the server returns output vectors of sizes "
                + sizes
                + ", but the study has "
                + Figures.count(written.size(), "response")
                + "; name each value, in order, or take a whole vector, as in"
                + " {path: {vector: 1, reduce: curve}}");
      }
    }

    @Override
    public RunOutput read(List<List<?>> vectors) throws RunFailedException {
      Map<String, Double> values = new LinkedHashMap<>();
      for (List<?> vector : vectors) {
        for (Object value : vector) {
          String name = written.get(values.size());
          values.put(name, finite(value, name));
        }
      }
      return RunOutput.of(values);
    }
  }

  /** Responses that each say which vector they come from. */
  record Picked(Map<String, VectorResponse> responses) implements Outputs {
    @Override
    public List<String> names(boolean curves) {
      return responses.entrySet().stream()
          .filter(entry -> entry.getValue().isCurve() == curves)
          .map(Map.Entry::getKey)
          .toList();
    }

    @Override
    public Map<String, String> definitions() {
      Map<String, String> definitions = new LinkedHashMap<>();
      responses.forEach((name, response) -> definitions.put(name, response.definition()));
      return definitions;
    }

    @Override
    public List<String> written() {
      return responses.entrySet().stream()
          .filter(entry -> entry.getValue().source().isEmpty())
          .map(entry -> entry.getKey() + "=" + entry.getValue().key())
          .toList();
    }

    @Override
    public Map<String, VectorResponse> taken() {
      Map<String, VectorResponse> taken = new LinkedHashMap<>(responses);
      taken.values().removeIf(response -> response.source().isEmpty());
      return taken;
    }

    @Override
    public void check(List<Integer> sizes) {
      responses.values().forEach(response -> response.check(sizes));
    }

    @Override
    public RunOutput read(List<List<?>> vectors) throws RunFailedException {
      Map<String, Double> values = new LinkedHashMap<>();
      Map<String, Curve> curves = new LinkedHashMap<>();
      for (var entry : responses.entrySet()) {
        String name = entry.getKey();
        Curve curve = entry.getValue().curve(vectors, name);
        if (entry.getValue().isCurve()) {
          curves.put(name, curve);
        } else {
          values.put(name, entry.getValue().number(curve, name));
        }
      }
      return RunOutput.of(values, curves);
    }
  }
}
