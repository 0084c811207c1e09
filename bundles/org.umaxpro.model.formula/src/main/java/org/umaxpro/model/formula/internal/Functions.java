package org.umaxpro.model.formula.internal;

import static java.util.Map.entry;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.internal.text.Figures;

/** The built-in functions. StrictMath gives the same digits on every machine. */
final class Functions {
  private static final double LN_2 = StrictMath.log(2);

  private static final Map<String, DoubleUnaryOperator> UNARY =
      Map.ofEntries(
          entry("abs", Math::abs),
          entry("sign", Math::signum),
          entry("sqrt", StrictMath::sqrt),
          entry("cbrt", StrictMath::cbrt),
          entry("exp", StrictMath::exp),
          entry("expm1", StrictMath::expm1),
          entry("ln", StrictMath::log),
          entry("log", StrictMath::log),
          entry("log1p", StrictMath::log1p),
          entry("log2", Functions::log2),
          entry("log10", StrictMath::log10),
          entry("sin", StrictMath::sin),
          entry("cos", StrictMath::cos),
          entry("tan", StrictMath::tan),
          entry("asin", StrictMath::asin),
          entry("acos", StrictMath::acos),
          entry("atan", StrictMath::atan),
          entry("sinh", StrictMath::sinh),
          entry("cosh", StrictMath::cosh),
          entry("tanh", StrictMath::tanh),
          entry("asinh", x -> Math.copySign(asinhOfPositive(Math.abs(x)), x)),
          entry("acosh", x -> asinhOfPositive(StrictMath.sqrt(x - 1) * StrictMath.sqrt(x + 1))),
          entry("atanh", x -> (StrictMath.log1p(x) - StrictMath.log1p(-x)) / 2),
          entry("radians", StrictMath::toRadians),
          entry("degrees", StrictMath::toDegrees),
          entry("floor", StrictMath::floor),
          entry("ceil", StrictMath::ceil),
          entry("round", Functions::roundHalfAwayFromZero));

  private static final Map<String, DoubleBinaryOperator> BINARY =
      Map.of("atan2", StrictMath::atan2, "pow", Operators.of("^"), "mod", Functions::mod);

  private static final Map<String, DoubleBinaryOperator> FOLDED =
      Map.of("min", Math::min, "max", Math::max, "hypot", Operators.keepingNaN(StrictMath::hypot));

  static final List<String> NAMES =
      Stream.of(UNARY.keySet(), BINARY.keySet(), FOLDED.keySet(), Set.of("if"))
          .flatMap(Set::stream)
          .sorted()
          .toList();

  private Functions() {}

  /** Applies one of {@link #NAMES}; {@code error} makes the exception for a wrong count. */
  static Node call(
      String name, List<Node> arguments, Function<String, InvalidInputException> error) {
    int given = arguments.size();
    DoubleBinaryOperator folded = FOLDED.get(name);
    DoubleUnaryOperator unary = UNARY.get(name);
    DoubleBinaryOperator binary = BINARY.get(name);
    int wanted = unary != null ? 1 : binary != null || folded != null ? 2 : 3;
    if (folded != null ? given < wanted : given != wanted) {
      throw error.apply(
          name
              + " takes "
              + (folded != null ? "at least " : "")
              + Figures.count(wanted, "argument")
              + ", but has "
              + given
              + (given > wanted ? "; a comma separates arguments, so write 1.5 and not 1,5" : ""));
    }
    Node first = arguments.get(0);
    if (unary != null) {
      return (variables, further) -> unary.applyAsDouble(first.evaluate(variables, further));
    }
    if (binary != null || folded != null) {
      return Operators.fold(
          arguments, Collections.nCopies(given - 1, binary != null ? binary : folded));
    }
    return choice(first, arguments.get(1), arguments.get(2));
  }

  private static Node choice(Node condition, Node then, Node otherwise) {
    return (variables, further) -> {
      double holds = condition.evaluate(variables, further);
      return Double.isNaN(holds)
          ? holds
          : (holds != 0 ? then : otherwise).evaluate(variables, further);
    };
  }

  /** Exact for powers of two, which the plain quotient of logarithms is not. */
  private static double log2(double x) {
    int exponent = Math.getExponent(x);
    return Double.isFinite(x) && x == Math.scalb(1.0, exponent)
        ? exponent
        : StrictMath.log(x) / LN_2;
  }

  /** Neither cancels near zero nor overflows for large x. */
  private static double asinhOfPositive(double x) {
    return x > 1e150
        ? StrictMath.log(x) + LN_2
        : StrictMath.log1p(x + x * x / (1 + StrictMath.sqrt(1 + x * x)));
  }

  private static double roundHalfAwayFromZero(double x) {
    double whole = StrictMath.floor(Math.abs(x));
    return Math.copySign(Math.abs(x) - whole >= 0.5 ? whole + 1 : whole, x);
  }

  /** The remainder with the sign of the divisor, as in Python, R and spreadsheets. */
  private static double mod(double a, double b) {
    double remainder = a % b;
    return remainder != 0 && (remainder < 0) != (b < 0) ? remainder + b : remainder;
  }
}
