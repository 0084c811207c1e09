package org.umaxpro.model.formula.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umaxpro.api.analysis.LimitState;
import org.umaxpro.api.analysis.LimitState.Threshold;

/** Reads one condition as a limit state, whose margin is below 0 exactly where it holds. */
final class Modes {
  /** How many extremes are taken apart. Nested ones double the modes with each level. */
  private static final int MOST_SPLITS = 64;

  private static final Map<String, String> OPPOSITE =
      Map.of("<", ">=", "<=", ">", ">", "<=", ">=", "<", "==", "!=", "!=", "==");

  private final Extremes extremes;
  private int splits;

  Modes(Map<String, Term> definitions) {
    extremes = new Extremes(definitions);
  }

  /** Moves each "not" down to the comparisons, by De Morgan's laws. */
  LimitState of(Term condition, boolean negated) {
    Form form = condition.form();
    List<Term> operands = form.operands();
    return switch (form.operator()) {
      case "not" -> of(operands.get(0), !negated);
      case "and", "or" ->
          join(
              form.operator().equals("or") != negated,
              operands.stream().map(operand -> of(operand, negated)).toList());
      default ->
          join(
              negated,
              IntStream.range(0, form.operators().size())
                  .mapToObj(i -> link(form, i, negated))
                  .toList());
    };
  }

  /** Reads one comparison of a chain. */
  private LimitState link(Form chain, int index, boolean negated) {
    String written = chain.operators().get(index);
    var comparison =
        new Comparison(
            chain.operands().get(index),
            negated ? OPPOSITE.getOrDefault(written, written) : written,
            chain.operands().get(index + 1));
    LimitState state = split(comparison);
    return comparison.threshold().map(state::withThreshold).orElse(state);
  }

  private LimitState split(Comparison whole) {
    if (whole.isEquality() || splits >= MOST_SPLITS) {
      return whole.mode();
    }
    Optional<Extremes.Extreme> left = extremes.of(whole.left);
    Optional<Extremes.Extreme> found = left.or(() -> extremes.of(whole.right));
    if (found.isEmpty()) {
      return whole.mode();
    }
    splits++;
    boolean onLeft = left.isPresent();
    // The least of several is below a value as soon as any of them is.
    boolean any = found.get().least() == (onLeft == whole.isLess());
    List<Comparison> all = found.get().terms().stream().map(t -> whole.with(onLeft, t)).toList();
    List<Comparison> telling = all.stream().filter(part -> !part.isAlways(!any)).toList();
    LimitState joined =
        join(any, (telling.isEmpty() ? all : telling).stream().map(this::split).toList());
    return joined.parts().isEmpty() ? joined : joined.needingEveryPart();
  }

  private static LimitState join(boolean any, List<LimitState> parts) {
    return any ? LimitState.any(parts) : LimitState.all(parts);
  }

  private record Comparison(Term left, String symbol, Term right) {
    Comparison with(boolean onLeft, Term term) {
      return onLeft ? new Comparison(term, symbol, right) : new Comparison(left, symbol, term);
    }

    boolean isEquality() {
      return symbol.equals("==") || symbol.equals("!=");
    }

    boolean isLess() {
      return symbol.startsWith("<");
    }

    /** Finds a part that says nothing, such as the 0 of {@code max(x, 0) > 3}. */
    boolean isAlways(boolean outcome) {
      return isConstant()
          && Operators.of(symbol).applyAsDouble(left.value(), right.value()) == (outcome ? 1 : 0);
    }

    private boolean isConstant() {
      return left.form().isConstant() && right.form().isConstant();
    }

    LimitState mode() {
      String text = side(left) + " " + symbol + " " + side(right);
      Node holds =
          Operators.chain(List.of(left.node(), right.node()), List.of(Operators.of(symbol)));
      LimitState mode =
          isEquality() || (isStepped(left) && isStepped(right) && !isConstant())
              ? LimitState.test(text, holds::evaluate)
              : LimitState.mode(text, margin()::evaluate);
      LimitState reading =
          mode.reading(
              Stream.of(left, right)
                  .flatMap(side -> side.form().further().stream())
                  .mapToInt(Integer::intValue)
                  .toArray());
      return threshold().map(reading::withThreshold).orElse(reading);
    }

    Optional<Threshold> threshold() {
      boolean onLeft = right.form().isConstant();
      Form name = (onLeft ? left : right).form();
      Term limit = onLeft ? right : left;
      return isEquality() || !limit.form().isConstant() || !name.operands().isEmpty()
          ? Optional.empty()
          : name.further().stream()
              .findFirst()
              .map(response -> new Threshold(response, limit.value()));
    }

    /** Where equality fails too, a tie gets the margin that is nearest to 0 from below. */
    private Node margin() {
      Node smaller = (isLess() ? left : right).node();
      Node larger = (isLess() ? right : left).node();
      double tie = symbol.endsWith("=") ? -Double.MIN_VALUE : 0;
      return (variables, further) -> {
        double a = smaller.evaluate(variables, further);
        double b = larger.evaluate(variables, further);
        return a == b ? tie : a - b;
      };
    }

    /** Tells whether a term only counts conditions, as {@code (a < 0) + (b < 0)} does. */
    private static boolean isStepped(Term term) {
      List<Term> operands = term.form().operands();
      return term.type() == Term.Type.CONDITION
          || term.form().isConstant()
          || (!operands.isEmpty() && operands.stream().allMatch(Comparison::isStepped));
    }

    private static String side(Term term) {
      String text = term.form().text();
      return term.type() == Term.Type.CONDITION ? "(" + text + ")" : text;
    }
  }
}
