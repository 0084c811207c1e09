package org.umaxpro.model.solver.internal.program;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.internal.run.SearchPath;
import org.umaxpro.model.solver.internal.template.InputFiles;
import org.umaxpro.model.solver.internal.template.StudyPaths;

/**
 * The program that a command starts with.
 *
 * @param word what to start, as seen from a run's folder
 * @param written what the study file says, for messages
 */
public record Executable(String word, Setting written) {
  /** Finds it among the run's files, beside the study file, or else leaves it to the PATH. */
  public static Executable locate(Setting written, ModelContext context, InputFiles files) {
    String text = written.asText();
    Path path =
        StudyPaths.resolve(Path.of(""), text)
            .filter(found -> !text.isBlank() && !text.startsWith("-"))
            .orElseThrow(() -> written.error("expected a program, but found " + written));
    String name = path.normalize().toString().replace(File.separatorChar, '/');
    if (files.named(name).filter(file -> !file.digest().equals("folder")).isPresent()) {
      checkLineEnds(context.folder().resolve(path), written);
      return new Executable("./" + name, written);
    }
    Path beside = context.folder().resolve(path).toAbsolutePath();
    boolean bare = !text.contains("/") && !text.contains("\\");
    if (bare && (SearchPath.find(text).isPresent() || !StudyPaths.isProgram(beside))) {
      return new Executable(text, written);
    }
    checkLineEnds(beside, written);
    return new Executable(beside.toString(), written);
  }

  /** Returns the program's file if it is the user's own, whose edits change the model. */
  Optional<Path> ownFile() {
    Path path = Path.of(word);
    boolean besideStudy = !new File(written.asText()).isAbsolute();
    return Optional.of(path)
        .filter(
            p ->
                p.isAbsolute()
                    && Files.isRegularFile(p)
                    && (besideStudy || StudyPaths.isScript(p)));
  }

  /** Refuses a program that this machine lacks; {@code remedy} says how to get it. */
  void checkInstalled(Map<String, String> environment, String remedy) {
    if (word.startsWith("./") || SearchPath.find(word, environment).isPresent()) {
      return;
    }
    var file = new File(word);
    if (file.isAbsolute() && file.isFile()) {
      throw written.error(word + " is not executable; allow it with chmod +x");
    }
    throw written.error(
        (file.isAbsolute() ? "there is no program " + word : written + " is not on the PATH")
            + "; "
            + remedy);
  }

  /** The system would look for an interpreter whose name ends in a carriage return. */
  private static void checkLineEnds(Path script, Setting written) {
    String line = Files.isRegularFile(script) ? StudyPaths.firstLine(script) : "";
    if (File.separatorChar == '/' && line.startsWith("#!") && line.endsWith("\r")) {
      throw written.error(
          written
              + " has Windows line ends, with which it cannot start; save it with LF line ends");
    }
  }
}
