package org.umaxpro.model.solver.internal.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.model.RunFailedException;

/** Reads lines and bytes from any place in a file of any size, in constant memory. */
public final class FileCursor implements Closeable {
  private static final int LONGEST_LINE = 4096;

  private final RandomAccessFile file;
  private final byte[] buffer = new byte[1 << 14];
  private final byte[] line = new byte[LONGEST_LINE];
  private long bufferStart;
  private int filled;
  private int next;

  /** Opens a file at its start. */
  public FileCursor(Path path) throws IOException {
    this.file = new RandomAccessFile(path.toFile(), "r");
  }

  /** Returns the offset of the next byte. */
  public long position() {
    return bufferStart + next;
  }

  /** Moves to an offset, which may lie past the end. */
  public void seek(long position) {
    if (position < bufferStart || position > bufferStart + filled) {
      bufferStart = position;
      filled = 0;
    }
    next = (int) (position - bufferStart);
  }

  /** Returns the next line, a byte to a character and cut if overlong, or null at the end. */
  public @Nullable String line() throws IOException {
    int length = 0;
    while (hasMore()) {
      byte b = buffer[next++];
      if (b == '\n') {
        return new String(line, 0, length, StandardCharsets.ISO_8859_1);
      }
      if (length < line.length && b != '\r') {
        line[length++] = b;
      }
    }
    return length > 0 ? new String(line, 0, length, StandardCharsets.ISO_8859_1) : null;
  }

  /** Returns the next bytes as little-endian data. */
  public ByteBuffer bytes(int count) throws IOException, RunFailedException {
    byte[] bytes = new byte[count];
    for (int i = 0; i < count; i++) {
      if (!hasMore()) {
        throw new RunFailedException("a binary result file is cut short");
      }
      bytes[i] = buffer[next++];
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private boolean hasMore() throws IOException {
    if (next == filled) {
      bufferStart += filled;
      next = 0;
      filled = 0;
      if (bufferStart < file.length()) {
        file.seek(bufferStart);
        filled = Math.max(0, file.read(buffer));
      }
    }
    return next < filled;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
