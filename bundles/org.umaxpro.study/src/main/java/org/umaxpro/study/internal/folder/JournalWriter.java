package org.umaxpro.study.internal.folder;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import org.umaxpro.internal.file.DurableFiles;

/** Appends whole lines to the journal. Not thread-safe. */
public final class JournalWriter implements Closeable {
  private static final int BUFFER_BYTES = 1 << 16;

  private final Path path;

  /** Not a channel, which an interrupted worker would close for all. */
  private final RandomAccessFile file;

  private final boolean durable;
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private long length;

  /**
   * Opens the journal, and cuts off a torn last record.
   *
   * @param durable whether each line is forced to disk before {@link #append} returns
   */
  public JournalWriter(Path path, JournalReader.Extent extent, boolean durable) throws IOException {
    this.path = path;
    this.file = new RandomAccessFile(path.toFile(), "rw");
    this.durable = durable;
    this.length = extent.bytes();
    try {
      file.setLength(length);
      if (extent.lacksLineEnd()) {
        pending.write('\n');
        flush();
      }
    } catch (IOException e) {
      file.close();
      throw e;
    }
    DurableFiles.syncFolderOf(path);
  }

  public void append(byte[] line) throws IOException {
    pending.writeBytes(line);
    if (durable || pending.size() >= BUFFER_BYTES) {
      flush();
    }
  }

  /** If this fails, the lines stay pending, and the next try overwrites what was half written. */
  private void flush() throws IOException {
    try {
      file.seek(length);
      file.write(pending.toByteArray());
      if (durable) {
        file.getFD().sync();
      }
    } catch (IOException e) {
      throw new IOException(
          "cannot write to "
              + path
              + ": "
              + e.getMessage()
              + ". Finished runs are kept; make room, and the same command resumes",
          e);
    }
    length += pending.size();
    pending.reset();
  }

  @Override
  public void close() throws IOException {
    try (file) {
      flush();
    }
  }
}
