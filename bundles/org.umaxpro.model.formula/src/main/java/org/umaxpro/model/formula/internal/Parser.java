package org.umaxpro.model.formula.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
    return operand.type() == Term.Type.CONDITION
        ? Term.condition(node, start)
        : Term.number(node, start);
  }

  private Term comparison() {
    List<Term> terms = new ArrayList<>(List.of(sum()));
    List<DoubleBinaryOperator> comparisons = new ArrayList<>();
    boolean equality = isAt("==", "!=");
    while (isAt("<", "<=", ">", ">=", "==", "!=")) {
      comparisons.add(Operators.of(advance().text()));
      terms.add(sum());
    }
    Term first = terms.get(0);
    if (comparisons.isEmpty()) {
      return first;
    }
    List<Node> operands =
        equality && terms.size() == 2 ? sidesOfEquality(first, terms.get(1)) : numeric(terms);
    return Term.condition(Operators.chain(operands, comparisons), first.start());
  }

  private List<Node> sidesOfEquality(Term left, Term right) {
    Term category = left.type() == Term.Type.CATEGORY ? left : right;
    Term label = left.type() == Term.Type.LABEL ? left : right;
    if (category.type() != Term.Type.CATEGORY || label.type() != Term.Type.LABEL) {
      return numeric(List.of(left, right));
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
    return List.of(category.node(), Term.constant(index, text).node());
  }

  private Term sum() {
    return series(this::product, false, "+", "-");
  }

  private Term product() {
    return series(this::signed, false, "*", "/");
  }

  private Term series(Supplier<Term> operand, boolean logical, String... symbols) {
    List<Term> terms = new ArrayList<>(List.of(operand.get()));
    List<DoubleBinaryOperator> operators = new ArrayList<>();
    while (isAt(symbols)) {
      operators.add(Operators.of(advance().text()));
      terms.add(operand.get());
    }
    Term first = terms.get(0);
    if (operators.isEmpty()) {
      return first;
    }
    Node node = Operators.fold(numeric(terms), operators);
    return logical && terms.stream().allMatch(term -> term.type() == Term.Type.CONDITION)
        ? Term.condition(node, first.start())
        : Term.number(node, first.start());
  }

  /** A sign binds less tightly than a power: -2^2 is -4. */
  private Term signed() {
    if (!isAt("-", "+")) {
      return power();
    }
    Token sign = advance();
    Node inner = nested(sign, this::signed).numeric(source);
    return Term.number(
        sign.is("+") ? inner : (variables, further) -> -inner.evaluate(variables, further), sign);
  }

  private Term power() {
    Term base = primary();
    if (!token.is("^")) {
      return base;
    }
    Term exponent = nested(advance(), this::signed);
    return Term.number(
        Operators.fold(numeric(List.of(base, exponent)), List.of(Operators.of("^"))), base.start());
  }

  private Term primary() {
    if (token.kind() == Kind.END || (token.kind() == Kind.SYMBOL && !token.is("("))) {
      throw error(token, "expected a number, a name or '(', but found " + token.describe());
    }
    Token start = advance();
    return switch (start.kind()) {
      case NUMBER -> Term.constant(valueOf(start), start);
      case LABEL -> Term.label(start);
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
        Functions.call(name.text(), numeric(arguments), problem -> error(name, problem)), name);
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
