package org.umaxpro.model.formula.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Rewrites a number as the least or the greatest of smoother ones: {@code min(a, b) - c} is the
 * least of {@code a - c} and {@code b - c}. Rounding is monotonic, so the two agree to the last
 * bit.
 */
final class Extremes {
  /** The least, or else the greatest, of some terms. */
  record Extreme(boolean least, List<Term> terms) {
    Extreme map(boolean reverses, UnaryOperator<Term> function) {
      return new Extreme(least != reverses, terms.stream().map(function).toList());
    }
  }

  private static final Set<String> NEEDS_BRACKETS = Set.of("+", "-", "*", "/");

  private final Map<String, Term> definitions;
  private final IdentityHashMap<Term, Optional<Extreme>> known = new IdentityHashMap<>();

  /** Looks through the further names that have definitions. */
  Extremes(Map<String, Term> definitions) {
    this.definitions = definitions;
  }

  Optional<Extreme> of(Term term) {
    Optional<Extreme> found = known.get(term);
    if (found == null) {
      known.put(term, Optional.empty()); // so that a circular definition ends
      found = term.form().isConstant() ? Optional.empty() : find(term);
      known.put(term, found);
    }
    return found;
  }

  private Optional<Extreme> find(Term term) {
    Form form = term.form();
    List<Term> operands = form.operands();
    return switch (form.operator()) {
      case "" -> Optional.ofNullable(definitions.get(form.text())).flatMap(this::of);
      case "min", "max" -> Optional.of(new Extreme(form.operator().equals("min"), operands));
      case "abs" ->
          Optional.of(new Extreme(false, List.of(operands.get(0), negated(operands.get(0)))));
      case "+", "-", "*", "/" -> operands.size() == 1 ? signed(form) : inSeries(term);
      default -> Optional.empty();
    };
  }

  private Optional<Extreme> signed(Form form) {
    return of(form.operands().get(0))
        .map(inner -> form.operator().equals("+") ? inner : inner.map(true, Extremes::negated));
  }

  /** Several extremes in one sum would multiply into more modes than anyone meant. */
  private Optional<Extreme> inSeries(Term series) {
    List<Term> operands = series.form().operands();
    int[] extreme =
        IntStream.range(0, operands.size()).filter(i -> of(operands.get(i)).isPresent()).toArray();
    int slope = extreme.length == 1 ? slope(series.form(), extreme[0]) : 0;
    return slope == 0
        ? Optional.empty()
        : of(operands.get(extreme[0]))
            .map(inner -> inner.map(slope < 0, term -> replaced(series, extreme[0], term)));
  }

  /** Returns 1 if a sum or product grows with an operand, -1 if it falls, and 0 if unknown. */
  private static int slope(Form series, int index) {
    String before = index == 0 ? "" : series.operators().get(index - 1);
    if (series.operator().equals("+") || series.operator().equals("-")) {
      return before.equals("-") ? -1 : 1;
    }
    return before.equals("/")
        ? 0
        : IntStream.range(0, series.operands().size())
            .filter(i -> i != index)
            .map(i -> series.operands().get(i).sign())
            .reduce(1, (a, b) -> a * b);
  }

  private static Term replaced(Term series, int index, Term operand) {
    List<Term> operands = new ArrayList<>(series.form().operands());
    operands.set(index, operand);
    List<String> symbols = series.form().operators();
    boolean sum = Set.of("+", "-").contains(symbols.get(0));
    var text = new StringBuilder();
    for (int i = 0; i < operands.size(); i++) {
      String symbol = i == 0 ? "" : symbols.get(i - 1);
      Term each = operands.get(i);
      boolean bare =
          i == 0
              ? sum || each.form().operands().size() == 1
              : sum && !Set.of("+", "-").contains(each.form().operator());
      text.append(sum && i > 0 ? " " + symbol + " " : symbol)
          .append(bare ? each.form().text() : bracketed(each));
    }
    Node node =
        Operators.fold(
            operands.stream().map(Term::node).toList(),
            symbols.stream().map(Operators::of).toList());
    return Term.number(node, series.start(), Form.of(text.toString(), symbols, operands));
  }

  private static Term negated(Term term) {
    Node inner = term.node();
    return Term.number(
        (variables, further) -> -inner.evaluate(variables, further),
        term.start(),
        Form.of("-" + bracketed(term), List.of("-"), List.of(term)));
  }

  private static String bracketed(Term term) {
    Form form = term.form();
    return NEEDS_BRACKETS.contains(form.operator()) ? "(" + form.text() + ")" : form.text();
  }
}
