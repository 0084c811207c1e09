package org.umaxpro.study.internal.yaml;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.internal.literal.Spelling;

/** A file's text, and messages that point into it. */
record Source(Path file, String text) {
  private static final Pattern TAB_AFTER_KEY = Pattern.compile("(?m)^( *[-\\w]+:)\\t");

  /** Mends white space that looks right in an editor, but that the parser would not take. */
  static Source of(Path file, String saved) {
    String text = saved.replace('\u00A0', ' ');
    boolean json = text.stripLeading().startsWith("{");
    return new Source(
        file, json ? text.replace('\t', ' ') : TAB_AFTER_KEY.matcher(text).replaceAll("$1 "));
  }

  Location locate(Event event) {
    return Location.of(file, lineOf(event.getStartMark()));
  }

  InvalidInputException error(Event event, String problem) {
    return new InvalidInputException(locate(event), problem);
  }

  /** Rewords the parser's complaint, with the remedy for the usual causes. */
  InvalidInputException explain(YamlEngineException failure) {
    if (failure instanceof ReaderException reader) {
      int line =
          1 + (int) text.codePoints().limit(reader.getPosition()).filter(c -> c == '\n').count();
      return new InvalidInputException(
          Location.of(file, line),
          String.format(
              Locale.ROOT,
              "the invisible character U+%04X is not allowed; delete it",
              reader.getCodePoint()));
    }
    if (!(failure instanceof MarkedYamlEngineException marked)) {
      return new InvalidInputException(
          Location.of(file), "this is not valid YAML: " + failure.getMessage());
    }
    String context = Objects.toString(marked.getContext(), "");
    // The parser notices an open bracket, quote or key only further down.
    boolean leftOpen =
        context.contains("flow") || context.contains("quoted") || context.contains("simple key");
    int line =
        lineOf(
            leftOpen
                ? marked.getContextMark().or(marked::getProblemMark)
                : marked.getProblemMark());
    String shown = text.lines().skip(Math.max(0, line - 1L)).findFirst().orElse("");
    return new InvalidInputException(
        Location.of(file, line),
        Spelling.quote(shown.strip())
            + " is not valid YAML ("
            + marked.getProblem()
            + "). "
            + remedy(marked.getProblem(), context, shown));
  }

  private static String remedy(String problem, String context, String line) {
    if (problem.contains("TAB") || line.stripTrailing().contains("\t")) {
      return "Use spaces, not tabs";
    }
    if (problem.contains("escape") || problem.contains("hexadecimal")) {
      return "Put text with backslashes in single quotes";
    }
    if (context.contains("quoted")) {
      return "Close the quotes";
    }
    if (context.contains("flow")) {
      return "Close each bracket, put commas between entries, and put text with brackets or braces in quotes";
    }
    if (context.contains("simple key")) {
      return "Write 'key: value', with a space after the colon";
    }
    return "Check the indentation and the space after each colon, and put text with special characters in quotes";
  }

  private static int lineOf(Optional<Mark> mark) {
    return mark.map(at -> at.getLine() + 1).orElse(0);
  }
}
