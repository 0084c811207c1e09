package org.umaxpro.input.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.umaxpro.api.Provider;
import org.umaxpro.api.input.Correlation;
import org.umaxpro.api.input.InputModelFactory;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.MarginalFamily;
import org.umaxpro.api.input.Variable;
import org.umaxpro.internal.service.Services;

/** Reaches the services as a host on a plain class path does. */
final class Inputs {
  static final InputModelFactory NATAF = Services.required(InputModelFactory.class);
  static final List<MarginalFamily> FAMILIES = Services.all(MarginalFamily.class);

  private Inputs() {}

  /** Reads a line such as {@code normal mean=0 std=1}; {@code cut=1:inf} truncates. */
  static Marginal marginal(String line) {
    Map<String, Object> parameters = keys(line);
    Object cut = parameters.remove("cut");
    Marginal marginal =
        Provider.select("distribution", line.split(" ", -1)[0], FAMILIES).create(parameters);
    if (cut == null) {
      return marginal;
    }
    String[] bounds = cut.toString().replace("inf", "Infinity").split(":", -1);
    return NATAF.truncate(marginal, Double.parseDouble(bounds[0]), Double.parseDouble(bounds[1]));
  }

  static Map<String, Object> keys(String line) {
    String[] words = line.split(" ", -1);
    Map<String, Object> keys = new LinkedHashMap<>();
    for (int i = 1; i < words.length; i++) {
      String[] pair = words[i].split("=", -1);
      boolean isList = pair[0].matches("values|weights|fit|data");
      keys.put(pair[0], isList ? List.of(pair[1].split("/", -1)) : pair[1]);
    }
    return keys;
  }

  /** Names the distributions A, B, C and so on. */
  static List<Variable> variables(String... lines) {
    return IntStream.range(0, lines.length)
        .mapToObj(i -> Variable.of(String.valueOf((char) ('A' + i)), marginal(lines[i])))
        .toList();
  }

  /** Gives every pair the same Pearson correlation. */
  static List<Correlation> everyPair(List<Variable> variables, double pearson) {
    List<Correlation> pairs = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      for (int j = 0; j < i; j++) {
        pairs.add(Correlation.pearson(variables.get(j).name(), variables.get(i).name(), pearson));
      }
    }
    return pairs;
  }
}
