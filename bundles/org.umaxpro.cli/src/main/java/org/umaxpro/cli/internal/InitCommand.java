package org.umaxpro.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.internal.literal.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Write a commented study file to start from.")
final class InitCommand extends Subcommand {
  private static final String FOLDER = "/examples/";
  private static final String SUFFIX = ".yaml";

  @Parameters(
      arity = "0..1",
      paramLabel = "EXAMPLE",
      description = "The example to copy; see --list. Default: study, which shows each key.")
  String name = "study";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PATH",
      description =
          "The new file, or folder for an example with several files; - prints the study file.")
  @Nullable Path output;

  @Option(names = "--list", description = "List the examples.")
  boolean list;

  @Override
  int run() throws IOException {
    Map<String, Map<String, URL>> examples = examples();
    if (list) {
      console().print(String.join("\n", examples.keySet()) + "\n");
      return ExitCode.DONE;
    }
    String chosen =
        Spelling.match(name.replaceFirst("\\.ya?ml$", ""), examples.keySet())
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "unknown example "
                            + Spelling.quote(name)
                            + "."
                            + Spelling.suggest(name, examples.keySet())
                            + " There are: "
                            + String.join(", ", examples.keySet())
                            + ". To name the new file, use -o"));
    Map<String, URL> files = examples.getOrDefault(chosen, Map.of());
    boolean single = files.containsKey("");
    String studyFile = single ? "" : "study" + SUFFIX;
    Path target = output != null ? output : Path.of(single ? chosen + SUFFIX : chosen);
    if (target.toString().equals("-")) {
      copy(Objects.requireNonNull(files.get(studyFile)), target);
      return ExitCode.DONE;
    }
    for (String file : files.keySet()) {
      if (Files.exists(target.resolve(file), LinkOption.NOFOLLOW_LINKS)) {
        throw new InvalidInputException(
            Location.of(target.resolve(file)),
            "this exists and is left alone; name another place with -o");
      }
    }
    for (Map.Entry<String, URL> file : files.entrySet()) {
      Path path = target.resolve(file.getKey());
      Files.createDirectories(path.toAbsolutePath().resolveSibling("").normalize());
      copy(file.getValue(), path);
    }
    console()
        .info(
            "Wrote "
                + target.resolve(studyFile)
                + ". Edit it, then try 'umaxpro check' and 'umaxpro run' on it.");
    return ExitCode.DONE;
  }

  private void copy(URL source, Path target) throws IOException {
    try (InputStream in = source.openStream()) {
      console().write(target, in::transferTo);
    }
  }

  /** Returns each example's files by their paths within it; a lone file's path is empty. */
  private Map<String, Map<String, URL>> examples() {
    Map<String, Map<String, URL>> examples = new TreeMap<>();
    for (URL entry : Collections.list(host().bundle().findEntries(FOLDER, "*.*", true))) {
      String[] parts = entry.getPath().substring(FOLDER.length()).split("/", 2);
      examples
          .computeIfAbsent(parts[0].replace(SUFFIX, ""), example -> new TreeMap<>())
          .put(parts.length > 1 ? parts[1] : "", entry);
    }
    return examples;
  }
}
