package org.umaxpro.model.solver.internal.template;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.umaxpro.api.Setting;

/** Finds the files that a path with {@code *}, {@code ?} or {@code [a-z]} stands for. */
final class Wildcards {
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[]");

  private Wildcards() {}

  /** Returns whether a setting is a pattern, and not a file with such a name. */
  static boolean isPattern(Setting written, Path folder) {
    return WILDCARD.matcher(written.asText()).find()
        && StudyPaths.resolve(folder, written.asText()).filter(Files::exists).isEmpty();
  }

  /** Returns the matches, sorted. As in a shell, a wildcard passes over hidden files. */
  static List<Path> expand(Setting written, Path folder) {
    String pattern = written.asText().replace('\\', '/');
    Matcher first = WILDCARD.matcher(pattern);
    int fixed = first.find() ? pattern.lastIndexOf('/', first.start()) + 1 : 0;
    Optional<Path> start = StudyPaths.resolve(folder, pattern.substring(0, fixed));
    List<String> parts = List.of(pattern.substring(fixed).split("/", 0));
    boolean besideStudy = start.filter(path -> absolute(path).equals(absolute(folder))).isPresent();
    if (pattern.contains("**")) {
      throw written.error("'**' is not needed: name a folder, and all that is in it is copied");
    }
    if (besideStudy && (parts.size() > 1 || parts.get(0).equals("*"))) {
      throw written.error(
          "this would take in the study and its results; name the files more closely, as in"
              + " '*.dat', or keep them in a folder, as in 'inputs/*'");
    }
    List<Path> found = start.stream().toList();
    for (String part : parts) {
      found = found.stream().flatMap(parent -> matches(parent, part, written)).toList();
    }
    // A folder beside the study may hold its results, and would change with every run.
    found = found.stream().filter(path -> !besideStudy || Files.isRegularFile(path)).toList();
    if (found.isEmpty()) {
      throw written.error(
          "no file matches "
              + written
              + ". Paths start from the study file's folder, "
              + absolute(folder));
    }
    return found;
  }

  private static Stream<Path> matches(Path parent, String part, Setting written) {
    try {
      PathMatcher matcher = parent.getFileSystem().getPathMatcher("glob:" + part);
      return StudyPaths.namesIn(parent).stream()
          .filter(name -> !name.startsWith(".") || part.startsWith("."))
          .flatMap(name -> StudyPaths.resolve(parent, name).stream())
          .filter(path -> matcher.matches(Objects.requireNonNull(path.getFileName())));
    } catch (PatternSyntaxException e) {
      throw written.error(written + " is no pattern of file names: " + e.getDescription());
    }
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
