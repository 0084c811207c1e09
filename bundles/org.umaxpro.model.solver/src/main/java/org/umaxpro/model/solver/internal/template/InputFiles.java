package org.umaxpro.model.solver.internal.template;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.internal.file.Digests;
import org.umaxpro.internal.model.Lists;
import org.umaxpro.internal.text.TextFiles;

/**
 * Gathers a model's input files as they are now. A later edit cannot reach a run: small files are
 * held in memory, and large ones are checked as they are copied.
 */
public final class InputFiles {
  /** The most bytes of templates in one model, all of which are held in memory. */
  public static final long TEMPLATE_BYTES = 32L << 20;

  private static final long HELD_COPY_BYTES = 16L << 20;
  private static final int MOST_FILES = 10_000;

  private final ModelContext context;
  private final Placeholders placeholders;
  private final Map<String, InputFile> files = new TreeMap<>();
  private final Map<String, Path> sources = new HashMap<>();
  private long templateBytes;
  private long heldCopyBytes;

  /** Starts with no files. */
  public InputFiles(ModelContext context, Placeholders placeholders) {
    this.context = context;
    this.placeholders = placeholders;
  }

  /** Returns what fills in the templates. */
  public Placeholders placeholders() {
    return placeholders;
  }

  /** Returns the files, ordered by name. */
  public List<InputFile> all() {
    return List.copyOf(files.values());
  }

  /** Returns where the files lie. */
  public List<Path> sources() {
    return List.copyOf(sources.values());
  }

  /** Returns the file that will have a name in the run's folder. */
  public Optional<InputFile> named(String name) {
    return Optional.ofNullable(files.get(name));
  }

  /** Adds the {@code templates} of a model section. */
  public void addTemplates(Setting section) {
    addEach(section, "templates", this::addTemplate);
  }

  /** Adds the {@code files} of a model section. */
  public void addCopies(Setting section) {
    addEach(section, "files", this::addTree);
  }

  /** Reads a template's bytes, within the limit for all of them. */
  public byte[] readTemplate(Path source) throws IOException {
    byte[] bytes = TextFiles.readBytes(source, TEMPLATE_BYTES);
    templateBytes += bytes.length;
    if (templateBytes > TEMPLATE_BYTES) {
      throw new InvalidInputException(
          Location.of(source),
          "the templates hold more than "
              + (TEMPLATE_BYTES >> 20)
              + " MiB together; move what has no placeholder into a file of its own");
    }
    return bytes;
  }

  /** Adds text with placeholders, which came from {@code source}, and returns its template. */
  public Template addText(String name, String text, Path source, Charset charset, String digest) {
    Template template = Template.of(text, source, charset, placeholders);
    add(name, digest, false, source, (point, file) -> template.write(point, file, charset));
    return template;
  }

  /** Adds a file to be copied as it is. */
  public void addCopy(Path source, String name) throws IOException {
    if (Files.size(source) <= HELD_COPY_BYTES - heldCopyBytes) {
      byte[] bytes = TextFiles.readBytes(source, HELD_COPY_BYTES);
      heldCopyBytes += bytes.length;
      if (!files.containsKey(name)
          && placeholders.standsIn(new String(bytes, StandardCharsets.UTF_8))) {
        context
            .monitor()
            .warning(
                source
                    + " holds a {{placeholder}}, but 'files' are copied as they are; list it under 'templates' to have it filled in");
      }
      add(name, Digests.of(bytes), true, source, (point, file) -> Files.write(file, bytes));
      return;
    }
    String digest = Digests.of(source);
    add(
        name,
        digest,
        true,
        source,
        (point, file) -> {
          Files.copy(source, file);
          checkUnchanged(file, digest, source);
        });
  }

  /** Stops the study if a file no longer has the digest that {@code source} had. */
  public static void checkUnchanged(Path file, String digest, Path source) throws IOException {
    if (!Digests.of(file).equals(digest)) {
      throw new IOException(
          source + " has changed since the study started; restore it, and the study can resume");
    }
  }

  @FunctionalInterface
  private interface Adder {
    void add(Path source, String name) throws IOException;
  }

  private void addEach(Setting section, String key, Adder adder) {
    for (Setting item : section.find(key).map(Lists::items).orElse(List.of())) {
      Setting from = item.isMapping() ? item.allowOnly("from", "to").get("from") : item;
      Optional<Setting> to = item.isMapping() ? item.find("to") : Optional.empty();
      boolean several = Wildcards.isPattern(from, context.folder());
      for (Path source :
          several
              ? Wildcards.expand(from, context.folder())
              : List.of(StudyPaths.existing(from, context))) {
        String name =
            to.map(place -> renamed(source, place, several))
                .orElseGet(() -> StudyPaths.nameInRunFolder(source, context.folder()));
        item.blame(
            () -> {
              try {
                adder.add(source, name);
                return name;
              } catch (IOException | UncheckedIOException e) {
                throw item.error("cannot read " + source + ": " + e);
              }
            });
      }
    }
  }

  /** For the matches of a pattern, {@code to} is a folder; a dot is the run's own. */
  private static String renamed(Path source, Setting to, boolean intoFolder) {
    if (to.asText().matches("\\./?")) {
      return String.valueOf(source.getFileName());
    }
    return StudyPaths.inRunFolder(to) + (intoFolder ? "/" + source.getFileName() : "");
  }

  private void addTemplate(Path source, String name) throws IOException {
    byte[] bytes = readTemplate(source);
    Charset charset = TextFiles.charsetOf(bytes);
    if (charset.name().equals("windows-1252")
        && !Arrays.equals(new String(bytes, charset).getBytes(charset), bytes)) {
      // Another code page. This one maps every byte to a character and back.
      charset = StandardCharsets.ISO_8859_1;
    }
    String text = new String(bytes, charset);
    if (text.indexOf('\0') >= 0) {
      throw new InvalidInputException(
          Location.of(source), "this is not a text file; list it under 'files' to copy it");
    }
    if (!addText(name, text, source, charset, Digests.of(bytes)).hasPlaceholders()) {
      context.monitor().warning(source + " is a template, but holds no {{placeholder}}");
    }
  }

  private void addTree(Path source, String name) throws IOException {
    if (context.folder().toRealPath().startsWith(source.toRealPath())) {
      throw new InvalidInputException(
          "this folder holds the study and its results; list the files that the program needs");
    }
    try (Stream<Path> paths = Files.walk(source, FileVisitOption.FOLLOW_LINKS)) {
      for (Path path : paths.limit(MOST_FILES + 1L).toList()) {
        String inner =
            path.equals(source) ? name : name + "/" + StudyPaths.slashed(source.relativize(path));
        if (Files.isRegularFile(path)) {
          addCopy(path, inner);
        } else if (Files.isDirectory(path)) {
          add(inner, "folder", true, path, (point, folder) -> Files.createDirectories(folder));
        } else {
          throw new InvalidInputException(Location.of(path), "this is no ordinary file; remove it");
        }
      }
    }
  }

  private void add(
      String name, String digest, boolean isCopy, Path source, InputFile.Content content) {
    if (name.equals(ExternalModel.STDOUT) || name.equals(ExternalModel.STDERR)) {
      throw new InvalidInputException(
          name + " is where the program's output goes; rename the file");
    }
    Path origin = source.toAbsolutePath().normalize();
    Path earlier = sources.putIfAbsent(name, origin);
    if (earlier != null) {
      // Templates and includes come first, and stand in for copies of themselves.
      if (earlier.equals(origin)) {
        return;
      }
      throw new InvalidInputException(
          "two files would be called '"
              + name
              + "' in a run's folder; rename one with {from:, to:}");
    }
    if (files.size() >= MOST_FILES) {
      throw new InvalidInputException(
          "a run's folder can start with " + MOST_FILES + " files at most");
    }
    boolean executable = StudyPaths.isProgram(source);
    files.put(
        name,
        new InputFile(
            name,
            digest,
            isCopy,
            (point, file) -> {
              content.write(point, file);
              if (executable && !file.toFile().setExecutable(true)) {
                throw new IOException("cannot make " + file + " executable");
              }
            }));
  }
}
