package org.umaxpro.model.formula.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Setting;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.model.formula.internal.Token.Kind;

/** Parses one expression by recursive descent; each method is one level of precedence. */
final class Parser {
  static final int DEEPEST = 100;

  private final Source source;
  private final Scope scope;
  private final Lexer lexer;
  private Token token;
  private int depth;

  Parser(Source source, Scope scope) {
    this.source = source;
    this.scope = scope;
    this.lexer = new Lexer(source);
    this.token = lexer.next();
  }

  Term parse() {
    Term whole = disjunction();
    if (token.kind() != Kind.END) {
      throw unexpected();
    }
    return whole;
  }

  private Term disjunction() {
    return series(this::conjunction, true, "or");
  }

  private Term conjunction() {
    return series(this::negation, true, "and");
  }

  private Term negation() {
    if (!token.is("not")) {
      return comparison();
    }
    Token start = advance();
    Term operand = nested(start, this::negation);
    Node inner = operand.numeric(source);
    Node node = (variables, further) -> Operators.not(inner.evaluate(variables, further));
    Form form = form(start, List.of("not"), List.of(operand));
    return operand.type() == Term.Type.CONDITION
        ? Term.condition(node, start, form)
        : Term.number(node, start, form);
  }

  private Term comparison() {
    Token from = token;
    List<Term> terms = new ArrayList<>(List.of(sum()));
    List<String> comparisons = new ArrayList<>();
    boolean equality = isAt("==", "!=");
    while (isAt("<", "<=", ">", ">=", "==", "!=")) {
      comparisons.add(advance().text());
      terms.add(sum());
    }
    Term first = terms.get(0);
    if (comparisons.isEmpty()) {
      return first;
    }
    Optional<List<Term>> test =
        equality && terms.size() == 2 ? categoryTest(first, terms.get(1)) : Optional.empty();
    List<Node> operands =
        test.map(sides -> sides.stream().map(Term::node).toList()).orElseGet(() -> numeric(terms));
    return Term.condition(
        Operators.chain(operands, operators(comparisons)),
        first.start(),
        form(from, comparisons, test.orElse(terms)));
  }

  /** Returns the two sides, if they are a category and one of its labels. */
  private Optional<List<Term>> categoryTest(Term left, Term right) {
    Term category = left.type() == Term.Type.CATEGORY ? left : right;
    Term label = left.type() == Term.Type.LABEL ? left : right;
    if (category.type() != Term.Type.CATEGORY || label.type() != Term.Type.LABEL) {
      return Optional.empty();
    }
    Token text = label.start();
    int index = category.labels().indexOf(text.text());
    if (index < 0) {
      throw error(
          text,
          category.start().text()
              + " has no category "
              + text.describe()
              + "."
              + Spelling.suggest(text.text(), category.labels())
              + " Its categories: "
              + String.join(", ", category.labels()));
    }
    return Optional.of(List.of(category, Term.label(text, index)));
  }

  private Term sum() {
    return series(this::product, false, "+", "-");
  }

  private Term product() {
    return series(this::signed, false, "*", "/");
  }

  private Term series(Supplier<Term> operand, boolean logical, String... symbols) {
    Token from = token;
    List<Term> terms = new ArrayList<>(List.of(operand.get()));
    List<String> operators = new ArrayList<>();
    while (isAt(symbols)) {
      operators.add(advance().text());
      terms.add(operand.get());
    }
    Term first = terms.get(0);
    if (operators.isEmpty()) {
      return first;
    }
    Node node = Operators.fold(numeric(terms), operators(operators));
    Form form = form(from, operators, terms);
    return logical && terms.stream().allMatch(term -> term.type() == Term.Type.CONDITION)
        ? Term.condition(node, first.start(), form)
        : Term.number(node, first.start(), form);
  }

  /** A sign binds less tightly than a power: -2^2 is -4. */
  private Term signed() {
    if (!isAt("-", "+")) {
      return power();
    }
    Token sign = advance();
    Term operand = nested(sign, this::signed);
    Node inner = operand.numeric(source);
    return Term.number(
        sign.is("+") ? inner : (variables, further) -> -inner.evaluate(variables, further),
        sign,
        form(sign, List.of(sign.text()), List.of(operand)));
  }

  private Term power() {
    Token from = token;
    Term base = primary();
    if (!token.is("^")) {
      return base;
    }
    Term exponent = nested(advance(), this::signed);
    return Term.number(
        Operators.fold(numeric(List.of(base, exponent)), List.of(Operators.of("^"))),
        base.start(),
        form(from, List.of("^"), List.of(base, exponent)));
  }

  private Term primary() {
    if (token.kind() == Kind.END || (token.kind() == Kind.SYMBOL && !token.is("("))) {
      throw error(token, "expected a number, a name or '(', but found " + token.describe());
    }
    Token start = advance();
    return switch (start.kind()) {
      case NUMBER -> Term.constant(valueOf(start), start);
      case LABEL -> Term.label(start, Double.NaN);
      case NAME -> token.is("(") ? call(start) : scope.resolve(start, source);
      case SYMBOL, END -> {
        Term inner = nested(start, this::disjunction);
        close(start);
        yield inner;
      }
    };
  }

  private double valueOf(Token number) {
    try {
      return Setting.of(number.text()).asNumber();
    } catch (InvalidInputException e) {
      throw error(number, String.valueOf(e.getMessage()));
    }
  }

  private Term call(Token name) {
    if (!Functions.NAMES.contains(name.text())) {
      throw error(
          name,
          scope.declares(name.text())
              ? name.describe() + " is not a function; to multiply, write " + name.text() + "*(...)"
              : "unknown function "
                  + name.describe()
                  + "."
                  + Spelling.suggest(name.text(), Functions.NAMES)
                  + " Functions: "
                  + String.join(", ", Functions.NAMES));
    }
    Token open = token;
    List<Term> arguments = new ArrayList<>();
    do {
      arguments.add(nested(advance(), this::disjunction));
    } while (token.is(","));
    close(open);
    return Term.number(
        Functions.call(name.text(), numeric(arguments), problem -> error(name, problem)),
        name,
        form(name, List.of(name.text()), arguments));
  }

  private void close(Token open) {
    if (!token.is(")")) {
      throw token.kind() == Kind.END ? error(open, "this '(' is never closed") : unexpected();
    }
    advance();
  }

  private Term nested(Token at, Supplier<Term> inner) {
    if (++depth > DEEPEST) {
      throw error(
          at, "nested more than " + DEEPEST + " levels deep; split it into several responses");
    }
    Term term = inner.get();
    depth--;
    return term;
  }

  /** Describes what was read from a token up to here. */
  private Form form(Token from, List<String> operators, List<Term> operands) {
    String text = source.text().substring(from.offset(), token.offset()).strip();
    return Form.of(text, operators, operands);
  }

  private static List<DoubleBinaryOperator> operators(List<String> symbols) {
    return symbols.stream().map(Operators::of).toList();
  }

  private List<Node> numeric(List<Term> terms) {
    return terms.stream().map(term -> term.numeric(source)).toList();
  }

  private boolean isAt(String... symbols) {
    return Arrays.stream(symbols).anyMatch(token::is);
  }

  private Token advance() {
    Token passed = token;
    token = lexer.next();
    return passed;
  }

  private InvalidInputException unexpected() {
    if (token.is(")")) {
      return error(token, "this ')' closes nothing");
    }
    if (token.is(",")) {
      return error(token, "unexpected ','; write a decimal point and no thousands separator");
    }
    return error(
        token, "expected an operator before " + token.describe() + "; to multiply, write *");
  }

  private InvalidInputException error(Token at, String problem) {
    return source.error(at.offset(), problem);
  }
}
