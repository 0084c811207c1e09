package org.umaxpro.model.solver.internal.template;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.internal.literal.Spelling;

/** Paths as a study file writes them, on any system. */
public final class StudyPaths {
  private static final Pattern SCRIPT_NAME =
      Pattern.compile(".*\\.(py|sh|m|jl|[rR]|js|pl|rb|tcl|lua)");

  private StudyPaths() {}

  /** Resolves a path against a folder; empty if this system can have no such path. */
  public static Optional<Path> resolve(Path folder, String written) {
    try {
      return Optional.of(folder.resolve(written.replace('\\', '/')));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Returns the file or folder that a setting names, relative to the study file. */
  public static Path existing(Setting setting, ModelContext context) {
    String written = setting.asText();
    return resolve(context.folder(), written)
        .filter(path -> !written.isBlank() && Files.exists(path))
        .orElseThrow(
            () ->
                setting.error(
                    "there is no file "
                        + setting
                        + "."
                        + Spelling.suggest(written, namesIn(context.folder()))
                        + " Paths start from the study file's folder, "
                        + context.folder().toAbsolutePath().normalize()));
  }

  /** Returns a path that must stay inside a run's folder. */
  public static String inRunFolder(Setting setting) {
    return resolve(Path.of(""), setting.asText())
        .map(Path::normalize)
        .filter(StudyPaths::staysInside)
        .map(StudyPaths::slashed)
        .orElseThrow(
            () ->
                setting.error(
                    "expected a path inside the run's own folder, such as out.txt, but found "
                        + setting
                        + "; a file elsewhere would be shared by all runs"));
  }

  /** A file below {@code base} keeps its relative path, and any other only its name. */
  public static String nameInRunFolder(Path source, Path base) {
    Path absolute = source.toAbsolutePath().normalize();
    Path root = base.toAbsolutePath().normalize();
    return absolute.startsWith(root)
        ? slashed(root.relativize(absolute))
        : String.valueOf(absolute.getFileName());
  }

  /** Returns whether a file is meant to be run. A script's mode is often lost in an archive. */
  public static boolean isProgram(Path file) {
    return Files.isRegularFile(file) && (Files.isExecutable(file) || isScript(file));
  }

  /** Returns whether a file starts with {@code #!}. */
  public static boolean isScript(Path file) {
    return firstLine(file).startsWith("#!");
  }

  /** Returns whether a file's name ends as that of a script does. */
  public static boolean isNamedAsScript(Path file) {
    return SCRIPT_NAME.matcher(String.valueOf(file.getFileName())).matches();
  }

  /** Returns the start of a file up to its first line feed; nothing if it cannot be read. */
  public static String firstLine(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(256), UTF_8).split("\n", 2)[0];
    } catch (IOException unreadable) {
      return "";
    }
  }

  static String slashed(Path relative) {
    return relative.toString().replace(File.separatorChar, '/');
  }

  private static boolean staysInside(Path path) {
    return path.getRoot() == null && !path.startsWith("..") && !path.toString().isBlank();
  }

  static List<String> namesIn(Path folder) {
    String[] names = folder.toAbsolutePath().toFile().list();
    return names == null ? List.of() : Stream.of(names).sorted().toList();
  }
}
