package org.umaxpro.model.solver.internal.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file as a regular expression sees it. A large one is read in pages, a byte to a character. The
 * expression gets a budget of steps, so that backtracking ends in an error and not in a hang.
 */
final class SearchedText implements CharSequence, Closeable {
  private static final long DECODED_BYTES = 4L << 20;
  private static final int PAGE = 1 << 16;
  private static final long STEPS_PER_CHARACTER = 500;
  private static final long STEPS_AT_LEAST = 50_000_000;

  /** The budget is spent. */
  static final class TooManySteps extends RuntimeException {}

  private final RandomAccessFile file;
  private final int length;
  private String page = "";
  private int pageStart;
  private long stepsLeft;

  SearchedText(Path path) throws IOException {
    long size = Files.size(path);
    if (size <= DECODED_BYTES) {
      page = OutputFiles.text(path);
    }
    this.length = size <= DECODED_BYTES ? page.length() : Math.toIntExact(size);
    this.stepsLeft = STEPS_AT_LEAST + STEPS_PER_CHARACTER * length;
    this.file = new RandomAccessFile(path.toFile(), "r");
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public char charAt(int index) {
    if (--stepsLeft < 0) {
      throw new TooManySteps();
    }
    if (index < pageStart || index - pageStart >= page.length()) {
      turnTo(index);
    }
    return page.charAt(index - pageStart);
  }

  /** Centres the page, as matching goes both ways. */
  private void turnTo(int index) {
    pageStart = Math.max(0, index - PAGE / 4);
    byte[] bytes = new byte[Math.min(PAGE, length - pageStart)];
    try {
      file.seek(pageStart);
      file.readFully(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    page = new String(bytes, StandardCharsets.ISO_8859_1);
    stepsLeft -= PAGE / 4;
  }

  /** Returns a page at most, which is far more than any number or message. */
  @Override
  public String subSequence(int start, int end) {
    var text = new StringBuilder();
    for (int i = Math.max(0, start); i < Math.min(end, length) && text.length() < PAGE; i++) {
      text.append(charAt(i));
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return subSequence(0, length);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
