package org.umaxpro.model.solver.internal.calculix;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.internal.file.Digests;
import org.umaxpro.internal.literal.Spelling;
import org.umaxpro.internal.text.TextFiles;
import org.umaxpro.model.solver.internal.output.FileCursor;
import org.umaxpro.model.solver.internal.template.InputFiles;
import org.umaxpro.model.solver.internal.template.StudyPaths;

/**
 * Reads a deck and its *INCLUDEs into a model's input files. They are written as UTF-8 with line
 * feeds, since ccx crashes on a byte-order mark and reads nothing from UTF-16 or old Mac files.
 */
final class DeckReader {
  static final int DEEPEST = 8;
  private static final int MOST_INCLUDES = 1000;

  /** A larger include is copied as it is, so that a mesh may have any size. */
  private static final long RENDERED_BYTES = 4L << 20;

  private static final Pattern INPUT =
      Pattern.compile("INPUT\\s*=\\s*(\"[^\"]*\"|[^,]*)", Pattern.CASE_INSENSITIVE);
  private static final Pattern SAFE_NAME = Pattern.compile("[A-Za-z0-9_./-]{1,100}");

  private final Path deck;
  private final InputFiles files;
  private final Monitor monitor;
  private final DeckOutline outline = new DeckOutline();
  private final Deque<Path> open = new ArrayDeque<>();
  private final Keywords keywords;
  private int includes;

  private DeckReader(Path deck, InputFiles files, Monitor monitor) {
    this.deck = deck;
    this.files = files;
    this.monitor = monitor;
    this.keywords = new Keywords(monitor);
  }

  /** Adds the deck to the files as {@code name}, and returns what it will compute. */
  static DeckOutline read(Path deck, String name, InputFiles files, Monitor monitor)
      throws IOException {
    var reader = new DeckReader(deck, files, monitor);
    if (Files.size(deck) > InputFiles.TEMPLATE_BYTES) {
      throw new InvalidInputException(
          Location.of(deck),
          "the deck is larger than the limit of "
              + (InputFiles.TEMPLATE_BYTES >> 20)
              + " MiB; move the mesh into a file of its own, of any size, and *INCLUDE it");
    }
    reader.render(deck, name);
    reader.outline.check(deck);
    return reader.outline;
  }

  private void render(Path file, String name) throws IOException {
    open.push(file.toRealPath());
    String original = TextFiles.decode(files.readTemplate(file), file);
    var text = new StringBuilder(original.length() + 1024);
    // The digest is of the text as release 1.0 wrote it, which stored fingerprints hold.
    var digested = new StringBuilder(original.length() + 1024);
    int number = 0;
    for (Iterator<String> lines = original.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      boolean needsPoint = isData(line) && outline.expectsSpringConstant(typical(line));
      String safe = take(line, Location.of(file, ++number));
      digested.append(safe).append('\n');
      text.append(needsPoint ? DeckNumbers.withPoint(safe, files.placeholders()) : safe)
          .append('\n');
    }
    files.addText(name, text.toString(), file, UTF_8, Digests.of(digested.toString()));
    open.pop();
  }

  private static boolean isData(String line) {
    return !line.isBlank() && !line.stripLeading().startsWith("*");
  }

  private String typical(String line) {
    return line.contains("{{") ? files.placeholders().atMedians(line) : line;
  }

  /** Returns the file that an *INCLUDE line names. */
  static Optional<String> includedName(String line) {
    Matcher input = INPUT.matcher(line);
    return input.find() ? Optional.of(input.group(1).replace("\"", "").strip()) : Optional.empty();
  }

  /** Takes one line, and returns it as ccx is to get it. */
  private String take(String line, Location at) throws IOException {
    String start = line.stripLeading();
    boolean placeholder = line.contains("{{");
    if (start.isEmpty() || start.startsWith("**")) {
      return placeholder ? line.replace("{{", "{{\"{{\"}}") : line;
    }
    if (start.startsWith("*")) {
      Card card = Card.parse(start);
      if (card.is("INCLUDE")) {
        return include(line, at);
      }
      keywords.check(card, at);
      if (card.get("NSET").contains("{{") || card.get("ELSET").contains("{{")) {
        outline.markIncomplete();
      }
      outline.keyword(Card.parse(typical(start)));
    } else if (outline.card().is("HEADING")) {
      return line;
    } else {
      DeckNumbers.check(line, outline.card(), at, monitor);
      outline.data(typical(line));
    }
    return placeholder ? DeckNumbers.guardPlaceholders(line, at) : line;
  }

  private String include(String line, Location at) throws IOException {
    String written =
        includedName(line)
            .orElseThrow(
                () -> new InvalidInputException(at, "*INCLUDE needs INPUT= and a file's name"));
    if (line.contains("{{")) {
      outline.markIncomplete();
      return line;
    }
    Path file = locate(written, at);
    if (open.contains(file.toRealPath())) {
      throw new InvalidInputException(at, file + " includes itself; remove this *INCLUDE");
    }
    if (open.size() > DEEPEST || ++includes > MOST_INCLUDES) {
      throw new InvalidInputException(
          at, "a deck may have " + MOST_INCLUDES + " *INCLUDEs, nested " + DEEPEST + " deep");
    }
    // ccx drops the blanks in a name, and a run's folder cannot hold ../mesh.inp.
    String name = StudyPaths.nameInRunFolder(file, deck.resolveSibling(""));
    boolean inside =
        file.toAbsolutePath()
            .normalize()
            .startsWith(deck.toAbsolutePath().normalize().resolveSibling(""));
    if (!inside || !SAFE_NAME.matcher(name).matches()) {
      name = "include-" + includes + ".inp";
    }
    if (Files.size(file) <= RENDERED_BYTES || !isPlain(file)) {
      render(file, name);
    } else {
      copy(file, name);
    }
    return "*INCLUDE, INPUT=" + name;
  }

  /** ccx starts from the folder that it runs in, which is the main deck's. */
  private Path locate(String written, Location at) {
    return Stream.of(deck, at.file())
        .flatMap(
            from ->
                Stream.of(written, Card.withoutBlanks(written))
                    .flatMap(name -> StudyPaths.resolve(from.resolveSibling(""), name).stream()))
        .filter(Files::isRegularFile)
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    at,
                    "there is no file "
                        + Spelling.quote(written)
                        + " to include; its path starts from the main deck's folder"));
  }

  /** Returns whether ccx can read a file as it is: no placeholder, *INCLUDE or other encoding. */
  private static boolean isPlain(Path file) throws IOException {
    try (var cursor = new FileCursor(file)) {
      for (String line; (line = cursor.line()) != null; ) {
        String start = line.stripLeading();
        if (line.contains("{{")
            || line.indexOf('\0') >= 0
            || line.startsWith("ï»¿")
            || line.length() > 2000
            || (start.startsWith("*") && Card.parse(start).is("INCLUDE"))) {
          return false;
        }
      }
    }
    return true;
  }

  private void copy(Path file, String name) throws IOException {
    try (var cursor = new FileCursor(file)) {
      int number = 0;
      for (String line; (line = cursor.line()) != null; ) {
        take(line, Location.of(file, ++number));
      }
    }
    files.addCopy(file, name);
  }
}
