package org.umaxpro.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.umaxpro.api.model.ExternalModel;

/** Short pieces of a program's output, for the reason why a run failed. */
public final class Excerpts {
  private static final int TAIL_BYTES = 4096;
  private static final int LINES = 5;
  private static final int LONGEST = 600;
  private static final Pattern COLOUR = Pattern.compile("\\e\\[[0-9;]*[A-Za-z]");

  private Excerpts() {}

  /** Returns ": " and the end of standard error, or else of standard output; or nothing. */
  public static String lastWords(Path folder) {
    String words = tail(folder.resolve(ExternalModel.STDERR));
    if (words.isEmpty()) {
      words = tail(folder.resolve(ExternalModel.STDOUT));
    }
    return words.isEmpty() ? "" : ": " + words;
  }

  /** Returns a file's last lines as one; nothing if it cannot be read. */
  public static String tail(Path file) {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (var in = new RandomAccessFile(file.toFile(), "r")) {
      long length = in.length();
      byte[] end = new byte[(int) Math.min(length, TAIL_BYTES)];
      in.seek(length - end.length);
      in.readFully(end);
      List<String> lines =
          new String(end, UTF_8).lines().map(Excerpts::clean).filter(l -> !l.isEmpty()).toList();
      String last =
          String.join(" | ", lines.subList(Math.max(0, lines.size() - LINES), lines.size()));
      return last.length() > LONGEST ? "..." + last.substring(last.length() - LONGEST) : last;
    } catch (IOException unreadable) {
      return "";
    }
  }

  /** Returns the start of a text as one line that is safe to print on a terminal. */
  public static String start(String text) {
    String line = clean(text.substring(0, Math.min(text.length(), TAIL_BYTES)));
    return line.length() > LONGEST ? line.substring(0, LONGEST) + "..." : line;
  }

  private static String clean(String text) {
    return COLOUR.matcher(text).replaceAll("").replaceAll("[\\p{Cc}\\s]+", " ").strip();
  }
}
