package org.umaxpro.internal.run;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds programs as the operating system would. */
public final class SearchPath {
  private static final List<String> SUFFIXES =
      File.separatorChar == '\\' ? List.of("", ".exe", ".bat", ".cmd") : List.of("");

  private SearchPath() {}

  /** Finds a program on this process's PATH. */
  public static Optional<Path> find(String name) {
    return find(name, System.getenv());
  }

  /** Finds a program by its absolute path, or on the PATH of an environment. */
  public static Optional<Path> find(String name, Map<String, String> environment) {
    List<File> folders = folders(environment);
    return SUFFIXES.stream()
        .flatMap(
            suffix ->
                new File(name).isAbsolute()
                    ? Stream.of(new File(name + suffix))
                    : folders.stream().map(folder -> new File(folder, name + suffix)))
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst()
        .map(File::toPath);
  }

  /** Returns the absolute folders on an environment's PATH, or else on this process's. */
  public static List<File> folders(Map<String, String> environment) {
    String path = environment.getOrDefault("PATH", Objects.toString(System.getenv("PATH"), ""));
    return Arrays.stream(path.split(File.pathSeparator, -1))
        .map(File::new)
        .filter(File::isAbsolute)
        .toList();
  }
}
