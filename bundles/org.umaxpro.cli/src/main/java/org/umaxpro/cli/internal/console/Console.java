package org.umaxpro.cli.internal.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.internal.file.DurableFiles;
import org.umaxpro.internal.json.Json;

/** Data goes to standard output; progress and warnings go to standard error. */
public final class Console implements Monitor {
  /** A solver's message or a name must not steer the terminal. */
  private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

  // System.out would hide a full disk or a closed pipe.
  private final OutputStream out =
      new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);
  private final PrintStream err =
      new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
  private final boolean terminal = Boolean.getBoolean("umaxpro.terminal");
  private final ProgressBar bar = new ProgressBar(System::nanoTime);
  private int barWidth;
  private volatile boolean quiet;
  private volatile boolean cancelled;

  /** Prints text for people on standard output. */
  public void print(String text) throws IOException {
    write(null, stream -> stream.write(printable(text).getBytes(UTF_8)));
  }

  /** Prints JSON on standard output. */
  public void printJson(Object tree) throws IOException {
    write(null, stream -> stream.write(Json.pretty(tree).getBytes(UTF_8)));
  }

  /** Writes data to a file, whole or not at all; with no file or "-", to standard output. */
  public void write(@Nullable Path file, DurableFiles.Content content) throws IOException {
    clearBar();
    if (file == null || file.toString().equals("-")) {
      content.writeTo(out);
      out.flush();
    } else if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)
        && !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      // Renaming would replace the link, pipe or device itself.
      try (var stream = new BufferedOutputStream(Files.newOutputStream(file))) {
        content.writeTo(stream);
      }
    } else {
      DurableFiles.write(file, content);
    }
  }

  /** Refuses a file that could not be written, before the work for it is done. */
  public static void checkWritable(@Nullable Path file) {
    if (file != null && Files.isDirectory(file)) {
      throw new InvalidInputException(Location.of(file), "this is a folder; name a file to write");
    }
    if (file != null && !Files.isDirectory(file.toAbsolutePath().resolveSibling(""))) {
      throw new InvalidInputException(
          Location.of(file), "its folder does not exist; create it first");
    }
  }

  @Override
  public void progress(String task, long done, long total) {
    if (terminal && !quiet) {
      synchronized (this) {
        bar.update(task, done, total).ifPresent(this::drawBar);
      }
    }
  }

  @Override
  public void warning(String message) {
    tell("warning: " + message);
  }

  @Override
  public void info(String message) {
    if (!quiet) {
      tell(message);
    }
  }

  public void error(String message) {
    tell("error: " + message);
  }

  /** Prints a line on standard error. */
  public synchronized void tell(String message) {
    clearBar();
    err.print(printable(message) + "\n");
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  public void cancel() {
    cancelled = true;
  }

  /** Hides progress and routine news, but not warnings. */
  public void beQuiet() {
    quiet = true;
  }

  public synchronized void clearBar() {
    if (barWidth > 0) {
      err.print("\r" + " ".repeat(barWidth) + "\r");
      barWidth = 0;
    }
  }

  private void drawBar(String line) {
    err.print("\r" + line + " ".repeat(Math.max(0, barWidth - line.length())));
    barWidth = line.length();
  }

  private static String printable(String text) {
    return CONTROLS.matcher(text).replaceAll(" ");
  }
}
