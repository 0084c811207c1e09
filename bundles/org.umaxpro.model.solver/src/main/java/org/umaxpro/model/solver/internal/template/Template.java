package org.umaxpro.model.solver.internal.template;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.InputPoint;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.literal.Spelling;

/** Text with placeholders such as <code>{{1000*E:%12.5E}}</code>. Immutable. */
public final class Template {
  /** Of three opening braces the first is text, so that a placeholder can start a JSON object. */
  public static final Pattern PLACEHOLDER =
      Pattern.compile("\\{\\{(?!\\{)(\\s*+\"[^\"\\r\\n]{0,99}+\"\\s*+|[^{}\\r\\n]*+)\\}\\}");

  private static final Pattern OPENING = Pattern.compile("\\{\\{(?!\\{)");
  private static final int MOST_PLACEHOLDERS = 100_000;

  private final List<Piece> pieces;

  private Template(List<Piece> pieces) {
    this.pieces = pieces;
  }

  /** Compiles a value of the study file. */
  public static Template of(Setting value, Placeholders placeholders) {
    if (value.isMapping()) {
      throw value.error("put quotes around a value that starts with a placeholder: \"{{E}}\"");
    }
    String text = value.asText();
    if (text.indexOf('\0') >= 0) {
      throw value.error("this holds a NUL character, which no program can be given; remove it");
    }
    return parse(text, UTF_8, placeholders, (line, problem) -> value.error(problem));
  }

  /** Compiles the text of a file that will be written in a character set. */
  public static Template of(String text, Path file, Charset charset, Placeholders placeholders) {
    return parse(
        text,
        charset,
        placeholders,
        (line, problem) -> new InvalidInputException(Location.of(file, line), problem));
  }

  private static Template parse(
      String text,
      Charset charset,
      Placeholders placeholders,
      BiFunction<Integer, String, InvalidInputException> error) {
    List<Piece> pieces = new ArrayList<>();
    Matcher opening = OPENING.matcher(text);
    Matcher whole = PLACEHOLDER.matcher(text);
    int done = 0;
    while (opening.find(done)) {
      int start = opening.start();
      if (!whole.region(start, text.length()).lookingAt()) {
        throw error.apply(
            lineOf(text, start),
            "this '{{' is not closed by '}}'; for the two braces themselves, write {{\"{{\"}}");
      }
      if (pieces.size() >= 2 * MOST_PLACEHOLDERS) {
        throw error.apply(
            lineOf(text, start), "there are more than " + MOST_PLACEHOLDERS + " placeholders");
      }
      pieces.add(fixed(text.substring(done, start)));
      try {
        pieces.add(placeholders.compile(whole.group(1), charset));
      } catch (InvalidInputException e) {
        throw error.apply(
            lineOf(text, start), "in " + Spelling.quote(whole.group()) + ", " + e.getMessage());
      }
      done = whole.end();
    }
    pieces.add(fixed(text.substring(done)));
    return new Template(List.copyOf(pieces));
  }

  /** Returns whether there is any placeholder. */
  public boolean hasPlaceholders() {
    return pieces.size() > 1;
  }

  /** Returns the text for one point. */
  public String render(InputPoint point) throws RunFailedException {
    double[] variables = point.values();
    var text = new StringBuilder();
    for (Piece piece : pieces) {
      text.append(piece.render(variables));
    }
    return text.toString();
  }

  /** Writes the text for one point, without holding a second copy of it. */
  void write(InputPoint point, Path file, Charset charset) throws IOException, RunFailedException {
    double[] variables = point.values();
    try (Writer out = Files.newBufferedWriter(file, charset)) {
      for (Piece piece : pieces) {
        out.write(piece.render(variables));
      }
    }
  }

  private static Piece fixed(String text) {
    return variables -> text;
  }

  private static int lineOf(String text, int offset) {
    return (int) text.substring(0, offset + 1).lines().count();
  }
}
