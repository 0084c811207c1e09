package org.umaxpro.model.solver.internal.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.RunFailedException;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.internal.run.Excerpts;
import org.umaxpro.internal.text.Figures;

/** Finds a response with a regular expression, whose one group holds the number. */
public final class RegexExtractor implements Extractor {
  private static final Pattern REST_OF_A_NUMBER =
      Pattern.compile("\\d|[.,]\\d|[eEdD][-+]?\\d|[-+]\\d{3}(?![\\d.])");

  @FunctionalInterface
  private interface Search<T> {
    T in(Matcher matcher, SearchedText text) throws RunFailedException;
  }

  private final Pattern pattern;

  private RegexExtractor(Pattern pattern) {
    this.pattern = pattern;
  }

  /** Reads an expression that marks a failure, and so needs no group. */
  public static RegexExtractor forText(Setting regex) {
    if (regex.asText().chars().anyMatch(c -> c == '\b' || c == 0x1b)) {
      throw regex.error("put a regular expression in single quotes, which keep its backslashes");
    }
    try {
      return new RegexExtractor(Pattern.compile(regex.asText(), Pattern.MULTILINE));
    } catch (PatternSyntaxException e) {
      throw regex.error(
          regex
              + " is no regular expression: "
              + e.getDescription()
              + " near column "
              + (e.getIndex() + 1));
    }
  }

  /** Reads an expression that finds a number. */
  public static RegexExtractor forNumber(Setting regex) {
    RegexExtractor extractor = forText(regex);
    int groups = extractor.pattern.matcher("").groupCount();
    if (groups != 1) {
      throw regex.error(
          "the expression has "
              + Figures.count(groups, "group")
              + ", but needs just one, around the number, as in 'u\\s*=\\s*(\\S+)'"
              + (groups > 1 ? "; write the others as (?:...)" : ""));
    }
    return extractor;
  }

  @Override
  public long maxBytes() {
    return 256L << 20;
  }

  @Override
  public void extract(Path file, Findings findings) throws IOException, RunFailedException {
    long found =
        search(
            file,
            (matcher, text) -> {
              while (matcher.find()) {
                if (matcher.start(1) >= 0) {
                  int start = matcher.start(1);
                  int end = matcher.end(1);
                  boolean openAfter = end == matcher.end();
                  findings.add(() -> number(text, start, end, openAfter));
                }
              }
              return findings.count();
            });
    if (found == 0) {
      String tail = Excerpts.tail(file);
      throw new RunFailedException(
          "nothing matches "
              + Spelling.quote(pattern.pattern())
              + (tail.isEmpty() ? "; the file is empty" : "; it ends with: " + tail));
    }
  }

  /** Returns the expression as it was written. */
  public String expression() {
    return pattern.pattern();
  }

  /** Returns the first match and the rest of its line. */
  public Optional<String> firstMatch(Path file) throws IOException, RunFailedException {
    return search(
        file,
        (matcher, text) ->
            matcher.find()
                ? Optional.of(
                    text.subSequence(matcher.start(), text.length())
                        .stripLeading()
                        .split("\n", 2)[0])
                : Optional.empty());
  }

  private <T> T search(Path file, Search<T> search) throws IOException, RunFailedException {
    try (var text = new SearchedText(file)) {
      return search.in(pattern.matcher(text), text);
    } catch (SearchedText.TooManySteps | StackOverflowError e) {
      throw new RunFailedException(
          Spelling.quote(pattern.pattern())
              + " takes too many steps on this file; leave out a leading .* and nested repetition");
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** A group such as ([\d.]+) takes 1.5 out of -1.5D+03, which would pass for a result. */
  private double number(SearchedText text, int start, int end, boolean openAfter)
      throws RunFailedException {
    String group = text.subSequence(start, end);
    double value = SolverNumbers.parse(group);
    String before = text.subSequence(start - 2, start);
    String after = text.subSequence(end, end + 6);
    char first = group.charAt(0);
    char last = group.charAt(group.length() - 1);
    boolean cutBefore =
        (Character.isDigit(first) || first == '.')
            && (before.matches("(?s).?\\d|\\d\\.")
                || dropsSign(before)
                || dropsThousands(before, group));
    boolean listed = after.startsWith(",") && group.contains(".");
    boolean cutAfter =
        openAfter
            && (Character.isDigit(last) || last == '.')
            && !listed
            && REST_OF_A_NUMBER.matcher(after).lookingAt();
    if (cutBefore || cutAfter) {
      throw new RunFailedException(
          "the group takes only "
              + Spelling.quote(group)
              + " out of "
              + Spelling.quote(Excerpts.start(text.subSequence(start - 12, end + 12)))
              + "; let it take the whole number, as (\\S+) does");
    }
    return value;
  }

  /** A minus that the expression spells out is meant to be left, and a row of dashes is no sign. */
  private boolean dropsSign(String before) {
    return before.matches("(?s)[^-]?[-\u2212]") && !pattern.pattern().contains("-(");
  }

  private boolean dropsThousands(String before, String group) {
    return before.matches("\\d,")
        && group.matches("\\d{3}(\\.\\d*)?")
        && !pattern.pattern().contains(",");
  }
}
