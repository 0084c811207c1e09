package org.umaxpro.model.formula.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.umaxpro.api.input.Marginal;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.internal.literal.Spelling;

/** The names that one expression may use. The user's names hide the built-in constants. */
final class Scope {
  private static final Map<String, Double> BUILT_IN =
      Map.of("pi", Math.PI, "π", Math.PI, "e", Math.E);
  private static final int MOST_LISTED = 20;

  private final Map<String, Function<Token, Term>> declared = new LinkedHashMap<>();
  private final Set<String> used = new LinkedHashSet<>();

  Scope(ModelContext context, List<String> furtherNames) {
    for (int i = 0; i < context.variables().size(); i++) {
      int index = i;
      Variable variable = context.variables().get(i);
      List<String> labels = variable.marginal().labels();
      Term.Type type = labels.isEmpty() ? Term.Type.NUMBER : Term.Type.CATEGORY;
      Form form = Form.variable(variable.name(), isPositive(variable.marginal()));
      declared.put(
          variable.name(),
          at -> new Term(type, (variables, further) -> variables[index], at, labels, form));
    }
    context
        .constants()
        .forEach((name, value) -> declared.putIfAbsent(name, at -> Term.constant(value, at)));
    for (int i = 0; i < furtherNames.size(); i++) {
      int index = i;
      Form form = Form.further(furtherNames.get(i), i);
      declared.putIfAbsent(
          form.text(), at -> Term.number((variables, further) -> further[index], at, form));
    }
  }

  Term resolve(Token token, Source source) {
    String name = declaredSpelling(token.text());
    Function<Token, Term> meaning = declared.get(name);
    if (meaning != null) {
      used.add(name);
      return meaning.apply(token);
    }
    Double builtIn = BUILT_IN.get(name);
    if (builtIn != null) {
      return Term.constant(builtIn, token);
    }
    throw source.error(token.offset(), "unknown name " + token.describe() + "." + advice(name));
  }

  boolean declares(String name) {
    return declared.containsKey(name);
  }

  Set<String> used() {
    return Collections.unmodifiableSet(used);
  }

  private static boolean isPositive(Marginal marginal) {
    return marginal.quantile(0) >= 0 && marginal.cdf(0) == 0;
  }

  private String declaredSpelling(String typed) {
    if (declared.containsKey(typed) || BUILT_IN.containsKey(typed)) {
      return typed;
    }
    String appearance = Names.appearance(typed);
    List<String> alike =
        declared.keySet().stream().filter(n -> Names.appearance(n).equals(appearance)).toList();
    return alike.size() == 1 ? alike.get(0) : typed;
  }

  private String advice(String name) {
    if (Functions.NAMES.contains(name)) {
      return " It is a function: write " + name + "(...)";
    }
    List<String> known = new ArrayList<>(declared.keySet());
    known.add("pi");
    return Spelling.suggest(name, known)
        + " Known names: "
        + String.join(", ", known.subList(0, Math.min(known.size(), MOST_LISTED)))
        + (known.size() > MOST_LISTED ? ", ..." : "");
  }
}
