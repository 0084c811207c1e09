package org.umaxpro.model.formula.internal;

import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** Arithmetic, comparisons and logic. NaN means "unknown", and never turns into a number. */
final class Operators {
  private Operators() {}

  static DoubleBinaryOperator of(String symbol) {
    return switch (symbol) {
      case "+" -> Double::sum;
      case "-" -> (a, b) -> a - b;
      case "*" -> (a, b) -> a * b;
      case "/" -> (a, b) -> a / b;
      case "^" -> keepingNaN(StrictMath::pow);
      case "<" -> keepingNaN((a, b) -> truth(a < b));
      case "<=" -> keepingNaN((a, b) -> truth(a <= b));
      case ">" -> keepingNaN((a, b) -> truth(a > b));
      case ">=" -> keepingNaN((a, b) -> truth(a >= b));
      case "==" -> keepingNaN((a, b) -> truth(a == b));
      case "!=" -> keepingNaN((a, b) -> truth(a != b));
      case "and" -> Operators::and;
      case "or" -> (a, b) -> not(and(not(a), not(b)));
      default -> throw new IllegalArgumentException("no operator " + symbol);
    };
  }

  /** One false side decides, so that {@code x > 0 and log(x) < 1} guards its logarithm. */
  static double and(double a, double b) {
    if (a == 0 || b == 0) {
      return 0;
    }
    return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : 1;
  }

  static double not(double a) {
    return Double.isNaN(a) ? a : truth(a == 0);
  }

  static DoubleBinaryOperator keepingNaN(DoubleBinaryOperator operator) {
    return (a, b) -> Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : operator.applyAsDouble(a, b);
  }

  /** Applies operators from left to right in a loop, so that a long sum needs no deep stack. */
  static Node fold(List<Node> operands, List<DoubleBinaryOperator> operators) {
    Node[] nodes = operands.toArray(Node[]::new);
    DoubleBinaryOperator[] steps = operators.toArray(DoubleBinaryOperator[]::new);
    return (variables, further) -> {
      double value = nodes[0].evaluate(variables, further);
      for (int i = 0; i < steps.length; i++) {
        value = steps[i].applyAsDouble(value, nodes[i + 1].evaluate(variables, further));
      }
      return value;
    };
  }

  /** Reads {@code a < b < c} as mathematics does, and evaluates each operand once. */
  static Node chain(List<Node> operands, List<DoubleBinaryOperator> comparisons) {
    Node[] nodes = operands.toArray(Node[]::new);
    DoubleBinaryOperator[] steps = comparisons.toArray(DoubleBinaryOperator[]::new);
    return (variables, further) -> {
      double holds = 1;
      double left = nodes[0].evaluate(variables, further);
      for (int i = 0; i < steps.length; i++) {
        double right = nodes[i + 1].evaluate(variables, further);
        holds = and(holds, steps[i].applyAsDouble(left, right));
        left = right;
      }
      return holds;
    };
  }

  private static double truth(boolean holds) {
    return holds ? 1 : 0;
  }
}
