package org.umaxpro.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.cli.internal.console.Console;
import org.umaxpro.internal.literal.Spelling;
import picocli.CommandLine;

/** Words what stopped a command. */
final class Failures {
  private Failures() {}

  /** Tells the user, and returns the exit code. */
  static int report(Throwable failure, Console console, boolean debug, boolean interrupted) {
    if (debug) {
      var trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      console.tell(trace.toString());
    }
    if (interrupted || failure instanceof CancellationException) {
      console.tell("Interrupted. Any finished runs are kept, and the same command resumes.");
      return ExitCode.INTERRUPTED;
    }
    if (failure instanceof CommandLine.ParameterException usage) {
      console.error(describeUsage(usage));
      return ExitCode.BAD_INPUT;
    }
    if (failure instanceof InvalidInputException) {
      console.error(String.valueOf(failure.getMessage()));
      return ExitCode.BAD_INPUT;
    }
    Throwable cause =
        failure instanceof UncheckedIOException wrapped ? wrapped.getCause() : failure;
    if (cause instanceof IOException io) {
      // A reader such as head has seen enough.
      if (!"Broken pipe".equals(io.getMessage())) {
        console.error(describeIo(io));
      }
    } else if (failure instanceof OutOfMemoryError) {
      long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
      console.error(
          "this job needs more than Java's heap of "
              + mebibytes
              + " MiB; raise it, as with JAVA_OPTS=-Xmx"
              + (2 * mebibytes / 1024 + 1)
              + "g");
    } else {
      console.error("internal failure: " + failure + (debug ? "" : ". --debug shows where"));
    }
    return ExitCode.FAILURE;
  }

  private static String describeUsage(CommandLine.ParameterException usage) {
    var text = new StringBuilder(String.valueOf(usage.getMessage()));
    CommandLine command = usage.getCommandLine();
    if (usage instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      boolean isOption = word.startsWith("-");
      Set<String> known =
          isOption
              ? command.getCommandSpec().optionsMap().keySet()
              : command.getSubcommands().keySet();
      text.setLength(0);
      text.append(
          isOption
              ? "unknown option "
              : known.isEmpty() ? "unexpected argument " : "unknown command ");
      text.append(Spelling.quote(word)).append('.').append(Spelling.suggest(word, known));
    }
    return text + "\nSee '" + command.getCommandSpec().qualifiedName() + " --help'.";
  }

  /** These exceptions carry only a path, and leave the cause to their class. */
  private static String describeIo(IOException failure) {
    String message = Objects.toString(failure.getMessage(), failure.toString());
    if (failure instanceof AccessDeniedException) {
      return message + ": permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return message + ": no such file or folder";
    }
    if (failure instanceof FileAlreadyExistsException || failure instanceof NotDirectoryException) {
      return message + ": a file is in the way";
    }
    return message;
  }
}
