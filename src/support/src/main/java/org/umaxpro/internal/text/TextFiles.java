package org.umaxpro.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.internal.literal.Spelling;

/** Reads a user's text file in whichever encoding an editor or spreadsheet saved it. */
public final class TextFiles {
  private static final int SNIFFED_BYTES = 4096;
  private static final Charset WESTERN = Charset.forName("windows-1252");

  private TextFiles() {}

  /**
   * Reads a file whole, with every line end as {@code \n} and no byte-order mark.
   *
   * @throws InvalidInputException if it is missing, no text, of mixed encodings, or larger than the
   *     limit
   */
  public static String read(Path file, long maxBytes) throws IOException {
    return read(file, maxBytes, Monitor.NONE);
  }

  /** Reads a file that a user typed, and warns if its code page had to be guessed. */
  public static String read(Path file, long maxBytes, Monitor monitor) throws IOException {
    byte[] bytes = readBytes(file, maxBytes);
    String text = decode(bytes, file);
    if (charsetOf(bytes).equals(WESTERN)) {
      refuseMixedEncodings(bytes, file);
      warnOfCodePage(text, file, monitor);
    }
    return text;
  }

  /**
   * Reads a file or pipe whole.
   *
   * @throws InvalidInputException if it is missing, unreadable or larger than the limit
   */
  public static byte[] readBytes(Path file, long maxBytes) throws IOException {
    if (Files.isDirectory(file)) {
      throw new InvalidInputException(Location.of(file), "this is a folder; name a file");
    }
    try {
      if (Files.size(file) <= maxBytes) {
        try (InputStream in = Files.newInputStream(file)) {
          byte[] bytes = in.readNBytes(Math.toIntExact(maxBytes + 1));
          if (bytes.length <= maxBytes) {
            return bytes;
          }
        }
      }
    } catch (NoSuchFileException e) {
      throw new InvalidInputException(Location.of(file), "there is no such file; check the path");
    } catch (AccessDeniedException e) {
      throw new InvalidInputException(
          Location.of(file), "the file cannot be read; check its permissions");
    }
    throw new InvalidInputException(
        Location.of(file),
        "the file is larger than the limit of " + Figures.of(maxBytes / 1048576.0) + " MiB");
  }

  /**
   * Decodes a file's bytes, with every line end as {@code \n} and no byte-order mark.
   *
   * @throws InvalidInputException if they are no text
   */
  public static String decode(byte[] bytes, Path file) {
    String text = new String(bytes, charsetOf(bytes));
    if (text.indexOf('\0') >= 0) {
      throw new InvalidInputException(
          Location.of(file),
          text.startsWith("PK")
              ? "this is a workbook or an archive, not text; save it as CSV or plain text"
              : "this is not a text file; save it as plain text in UTF-8");
    }
    return (text.startsWith("\uFEFF") ? text.substring(1) : text)
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  /** Tells UTF-16 by its mark or its zero bytes; what is not valid UTF-8 counts as Windows-1252. */
  public static Charset charsetOf(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    int pairs = Math.min(bytes.length, SNIFFED_BYTES) / 2;
    int[] zeros = new int[2];
    for (int i = 0; i < 2 * pairs; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (mark == 0xFFFE || (zeros[1] > pairs / 2 && zeros[0] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (mark == 0xFEFF || (zeros[0] > pairs / 2 && zeros[1] == 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return isUtf8(bytes) ? UTF_8 : WESTERN;
  }

  /**
   * Text pasted from a Windows file would otherwise garble every name in a UTF-8 one. Bytes of a
   * code page seldom make valid UTF-8, so a line is in UTF-8 if half of its odd characters are.
   */
  private static void refuseMixedEncodings(byte[] bytes, Path file) {
    int inUtf8 = 0;
    int inOther = 0;
    Iterator<String> lines = new String(bytes, UTF_8).lines().iterator();
    for (int number = 1; lines.hasNext() && (inUtf8 == 0 || inOther == 0); number++) {
      String line = lines.next();
      long odd = line.chars().filter(c -> c >= 128).count();
      long invalid = line.chars().filter(c -> c == '\uFFFD').count();
      inOther = invalid > 0 ? number : inOther;
      inUtf8 = odd > 0 && 2 * invalid <= odd ? number : inUtf8;
    }
    if (inUtf8 > 0 && inOther > 0) {
      throw new InvalidInputException(
          Location.of(file, inOther),
          (inUtf8 == inOther
                  ? "this line is only partly in UTF-8"
                  : "this line is not in UTF-8, but line " + inUtf8 + " is")
              + "; type its accented letters and signs again, and save the file as UTF-8");
    }
  }

  /** No rule tells one code page from another, but its author sees at once what was misread. */
  private static void warnOfCodePage(String text, Path file, Monitor monitor) {
    List<String> lines = text.lines().toList();
    IntStream.range(0, lines.size())
        .filter(i -> !lines.get(i).stripLeading().startsWith("#"))
        .filter(i -> lines.get(i).chars().anyMatch(c -> c >= 128))
        .findFirst()
        .ifPresent(
            i ->
                monitor.warning(
                    Location.of(file, i + 1)
                        + ": the file is not in UTF-8, and was read as Windows-1252, which gives "
                        + Spelling.quote(lines.get(i).strip())
                        + ". If that is garbled, save the file as UTF-8"));
  }

  private static boolean isUtf8(byte[] bytes) {
    var decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer scratch = CharBuffer.allocate(SNIFFED_BYTES);
    while (true) {
      var result = decoder.decode(in, scratch.clear(), true);
      if (!result.isOverflow()) {
        return !result.isError();
      }
    }
  }
}
