package org.umaxpro.executor.local.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.umaxpro.api.model.ExternalModel;
import org.umaxpro.api.model.Invocation;
import org.umaxpro.internal.run.SearchPath;

/**
 * Starts programs so that they can be found, ended and collected later, also by another process.
 */
final class Launcher {
  /**
   * Notes the exit code, so that a run that outlives umaxpro is not lost. The arguments are passed
   * on as they are: the shell never reads them as code.
   */
  private static final String WRAPPER =
      "note=$1; shift; (exec \"$@\"); code=$?; echo $code 2>/dev/null >\"$note\"; exit $code";

  private final Optional<Path> shell = SearchPath.find("/bin/sh");
  private final Optional<Path> setsid = SearchPath.find("setsid");

  /** Returns whether programs get a session of their own, which Ctrl-C does not reach. */
  boolean shieldsFromTerminal() {
    return shell.isPresent() && setsid.isPresent();
  }

  Process start(Invocation invocation, Path folder, String tag, Path exitFile) throws IOException {
    List<String> line = new ArrayList<>(invocation.arguments());
    if (shell.isPresent()) {
      line.addAll(0, List.of(shell.get().toString(), "-c", WRAPPER, "sh", exitFile.toString()));
      setsid.ifPresent(program -> line.add(0, program.toString()));
    } else if (line.get(0).startsWith(".")) {
      // Windows would look for it in our working directory, not in the program's.
      line.set(0, folder.resolve(line.get(0)).toString());
    }
    var builder =
        new ProcessBuilder(line)
            .directory(folder.toFile())
            .redirectOutput(folder.resolve(ExternalModel.STDOUT).toFile())
            .redirectError(folder.resolve(ExternalModel.STDERR).toFile());
    builder.environment().putAll(invocation.environment());
    builder.environment().put(ProcessTree.TAG_VARIABLE, tag);
    Process process = builder.start();
    process.getOutputStream().close();
    return process;
  }
}
