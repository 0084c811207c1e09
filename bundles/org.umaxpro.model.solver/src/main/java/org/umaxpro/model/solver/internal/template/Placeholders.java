package org.umaxpro.model.solver.internal.template;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.input.Variable;
import org.umaxpro.api.model.Expression;
import org.umaxpro.api.model.ExpressionLanguage;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.internal.text.Figures;

/** Compiles what stands between double braces, and remembers which names one model has used. */
public final class Placeholders {
  private static final double[] NO_FURTHER = {};
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"|'[^']*'");
  private static final double NOTICEABLE_ROUNDING = 1e-3;

  private final ExpressionLanguage language;
  private final ModelContext context;
  private final NumberStyle style;
  private final double[] medians;
  private final Map<String, Piece> compiled = new HashMap<>();
  private final Set<String> used = new HashSet<>();

  /** Starts on one model. */
  public Placeholders(ExpressionLanguage language, ModelContext context, NumberStyle style) {
    this.language = language;
    this.context = context;
    this.style = style;
    this.medians =
        context.variables().stream().mapToDouble(v -> v.marginal().quantile(0.5)).toArray();
  }

  /** Returns the variables and constants that the placeholders so far refer to. */
  public Set<String> used() {
    return Set.copyOf(used);
  }

  /** Fills in a line for typical inputs. A placeholder that is at fault is left empty. */
  public String atMedians(String line) {
    return Template.PLACEHOLDER
        .matcher(line)
        .replaceAll(
            match -> {
              try {
                return Matcher.quoteReplacement(compile(match.group(1), UTF_8).render(medians));
              } catch (InvalidInputException | RunFailedException reportedWithItsLineLater) {
                return "";
              }
            });
  }

  /** Returns whether a text holds a variable's plain placeholder. */
  boolean standsIn(String text) {
    return text.contains("{{")
        && context.variables().stream().anyMatch(v -> text.contains("{{" + v.name() + "}}"));
  }

  Piece compile(String content, Charset charset) {
    return compiled.computeIfAbsent(charset + content, key -> parse(content, charset));
  }

  private Piece parse(String content, Charset charset) {
    String stripped = content.strip();
    if (QUOTED.matcher(stripped).matches()) {
      String text = stripped.substring(1, stripped.length() - 1);
      return variables -> text;
    }
    int colon = formatColon(content);
    String formula = (colon < 0 ? content : content.substring(0, colon)).strip();
    Optional<NumberFormat> format =
        colon < 0
            ? Optional.empty()
            : Optional.of(NumberFormat.parse(content.substring(colon + 1).strip()));
    for (int i = 0; i < context.variables().size(); i++) {
      Variable variable = context.variables().get(i);
      if (variable.name().equals(formula) && !variable.marginal().labels().isEmpty()) {
        return category(variable, i, format, charset);
      }
    }
    Expression expression = language.compile(formula, context, List.of());
    used.addAll(expression.names());
    Piece piece = number("{{" + content + "}}", expression, format, style);
    rehearse(content, expression, piece);
    return piece;
  }

  /** Returns where the colon before a placeholder's format is, or -1. Labels may hold colons. */
  public static int formatColon(String content) {
    int colon = content.lastIndexOf(':');
    return colon > Math.max(content.lastIndexOf('"'), content.lastIndexOf('\'')) ? colon : -1;
  }

  private Piece category(
      Variable variable, int index, Optional<NumberFormat> format, Charset charset) {
    if (format.isPresent() && !format.get().isForText()) {
      throw new InvalidInputException(
          variable.name() + " is a category; leave out the format, or give one for text, as %-8s");
    }
    List<String> labels = variable.marginal().labels();
    for (String label : labels) {
      if (!charset.newEncoder().canEncode(label)) {
        throw new InvalidInputException(
            Spelling.quote(label)
                + " cannot be written in "
                + charset
                + "; save the file as UTF-8");
      }
    }
    used.add(variable.name());
    List<String> texts = labels.stream().map(l -> format.map(f -> f.pad(l)).orElse(l)).toList();
    return variables -> texts.get((int) variables[index]);
  }

  private static Piece number(
      String written, Expression expression, Optional<NumberFormat> format, NumberStyle style) {
    return variables -> {
      double value = expression.evaluate(variables, NO_FURTHER);
      if (!Double.isFinite(value)) {
        throw new RunFailedException("the placeholder " + written + " is " + Figures.of(value));
      }
      String text =
          format.isPresent() ? format.get().format(value) : style.unformatted().apply(value);
      if (text.strip().length() > style.longest()) {
        throw new RunFailedException(
            written
                + " gives "
                + text.strip()
                + ", but the solver reads only "
                + style.longest()
                + " characters of a number; leave out the format");
      }
      return text;
    };
  }

  /** Finds a format that does not suit its numbers before any run is paid for. */
  private void rehearse(String content, Expression expression, Piece piece) {
    double value = expression.evaluate(medians, NO_FURTHER);
    if (!Double.isFinite(value)) {
      return;
    }
    try {
      String text = piece.render(medians).strip();
      if (Math.abs(Double.parseDouble(text) - value) > NOTICEABLE_ROUNDING * Math.abs(value)) {
        context
            .monitor()
            .warning(
                "{{"
                    + content
                    + "}} writes "
                    + Figures.of(value)
                    + " as "
                    + text
                    + ", so the solver gets another input than is recorded; give it more digits");
      }
    } catch (RunFailedException e) {
      throw new InvalidInputException(e.reason());
    }
  }
}
