package org.umaxpro.study.internal.definition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.Expression;
import org.umaxpro.api.model.ExpressionLanguage;
import org.umaxpro.api.model.ModelContext;

/**
 * Quantities that formulas compute from each run. They follow its responses, and are never stored.
 */
public final class Derived {
  private final List<String> allNames;
  private final Map<String, Expression> formulas;
  private final Expression[] inOrder;

  /** For each formula, the positions of the responses and derived quantities that it reads. */
  private final int[][] reads;

  private Derived(List<String> allNames, Map<String, Expression> formulas) {
    this.allNames = allNames;
    this.formulas = formulas;
    this.inOrder = formulas.values().toArray(Expression[]::new);
    this.reads =
        Arrays.stream(inOrder)
            .map(
                formula ->
                    formula.names().stream()
                        .mapToInt(allNames::indexOf)
                        .filter(r -> r >= 0)
                        .toArray())
            .toArray(int[][]::new);
  }

  /** Compiles formulas, of which each may use those before it. */
  public static Derived of(
      Map<String, Setting> texts,
      List<String> responses,
      ModelContext context,
      ExpressionLanguage language) {
    var taken = new Names();
    Setting nowhere = Setting.of(null);
    context.variables().forEach(variable -> taken.claim(variable.name(), "variable", nowhere));
    context.constants().keySet().forEach(name -> taken.claim(name, "constant", nowhere));
    responses.forEach(name -> taken.claim(name, "response", nowhere));
    List<String> names = new ArrayList<>(responses);
    Map<String, Expression> formulas = new LinkedHashMap<>();
    texts.forEach(
        (name, text) -> {
          taken.claimSymbol(name, "derived quantity", text, language);
          if (names.size() >= StudyLimits.MAX_RESPONSES) {
            throw text.error(
                "with this, there are more than the limit of "
                    + StudyLimits.MAX_RESPONSES
                    + " responses");
          }
          formulas.put(
              name, text.blame(() -> language.compile(text.asText(), context, List.copyOf(names))));
          names.add(name);
        });
    return new Derived(List.copyOf(names), Collections.unmodifiableMap(formulas));
  }

  /** Returns the names of the responses, and then of the derived quantities. */
  public List<String> allNames() {
    return allNames;
  }

  public Map<String, Expression> formulas() {
    return formulas;
  }

  /** Returns the responses followed by the derived values; with none, the same array. */
  public double[] appendTo(double[] inputs, double[] responses) {
    if (inOrder.length == 0) {
      return responses;
    }
    double[] all = Arrays.copyOf(responses, allNames.size());
    for (int k = 0; k < inOrder.length; k++) {
      all[responses.length + k] =
          hasGap(reads[k], all) ? Double.NaN : inOrder[k].evaluate(inputs, all);
    }
    return all;
  }

  /** A formula such as if(w > 0, 1, 2) would turn a gap into a number. */
  private static boolean hasGap(int[] read, double[] values) {
    for (int r : read) {
      if (!Double.isFinite(values[r])) {
        return true;
      }
    }
    return false;
  }
}
