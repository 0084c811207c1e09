package org.umaxpro.model.solver.internal.program;

import java.io.File;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.umaxpro.api.Setting;
import org.umaxpro.api.model.ModelContext;
import org.umaxpro.internal.model.Lists;
import org.umaxpro.model.solver.internal.template.InputFiles;
import org.umaxpro.model.solver.internal.template.StudyPaths;

/** The {@code command} key: a program and its arguments, which no shell reads. */
public record CommandLine(Executable executable, List<Setting> arguments) {
  private static final Set<String> SHELL_WORDS =
      Set.of("<", ">", ">>", "|", "&&", "||", "2>&1", "2>");

  /** Reads the key, once the model's files are known. */
  public static CommandLine read(Setting command, ModelContext context, InputFiles files) {
    List<Setting> words = Lists.items(command);
    if (words.isEmpty()) {
      throw command.error("the command is empty; write it as a list, such as [python3, solve.py]");
    }
    Setting first = words.get(0);
    if (first.isMapping() || first.asText().contains("{{")) {
      throw first.error("the program itself cannot be a placeholder; choose it in a script");
    }
    Executable executable = Executable.locate(first, context, files);
    boolean severalWords = first.asText().strip().matches("[^/\\\\]*\\s.*|.*\\s-.*");
    if ((severalWords || (!command.isList() && first.asText().contains(" ")))
        && !executable.word().startsWith("./")
        && !new File(executable.word()).isFile()) {
      throw first.error(
          "no shell splits "
              + first
              + " into words; write a list with commas, such as [python3, solve.py, \"{{E}}\"]");
    }
    List<Setting> arguments = words.subList(1, words.size());
    arguments.stream().filter(a -> !a.isMapping()).forEach(a -> check(a, context, files));
    return new CommandLine(executable, arguments);
  }

  private static void check(Setting argument, ModelContext context, InputFiles files) {
    String text = argument.asText();
    if (SHELL_WORDS.contains(text)) {
      throw argument.error(
          "no shell reads the command, so "
              + argument
              + " would be passed on as text. Output already goes to stdout.txt; for a shell, write"
              + " [sh, -c, \"solver < input.txt\"]");
    }
    StudyPaths.resolve(context.folder(), text)
        .filter(path -> !new File(text).isAbsolute() && Files.isRegularFile(path))
        .filter(
            path ->
                text.startsWith("..")
                    || files.named(StudyPaths.nameInRunFolder(path, context.folder())).isEmpty())
        .ifPresent(
            path ->
                context
                    .monitor()
                    .warning(
                        "the command names "
                            + argument
                            + ", which will not be in a run's folder under that name; if the"
                            + " program reads it, list it under 'files' or 'templates'"));
  }
}
