package org.umaxpro.study.internal.folder;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.umaxpro.internal.file.DurableFiles;

/** Appends whole lines to the journal, which it leaves alone until the first. Not thread-safe. */
final class JournalWriter implements Closeable {
  private static final int BUFFER_BYTES = 1 << 16;

  private final Path path;
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();

  /** Not a channel, which an interrupted worker would close for all. */
  private @Nullable RandomAccessFile file;

  private boolean lacksLineEnd;
  private boolean unforced;
  private long length;
  private long lines;

  JournalWriter(Path path, JournalReader.Extent extent) {
    this.path = path;
    this.length = extent.bytes();
    this.lines = extent.lines();
    this.lacksLineEnd = extent.lacksLineEnd();
  }

  long lines() {
    return lines;
  }

  /** Appends a line; if it is forced, it is on disk on return. */
  void append(byte[] line, boolean forced) throws IOException {
    if (lacksLineEnd) {
      pending.write('\n');
      lacksLineEnd = false;
    }
    pending.writeBytes(line);
    lines++;
    unforced = true;
    if (forced || pending.size() >= BUFFER_BYTES) {
      write(forced);
    }
  }

  /** Opens the file, and cuts off a torn last record. */
  void open() throws IOException {
    write(false);
  }

  /** Forces every line to disk. */
  void flush() throws IOException {
    if (unforced) {
      write(true);
    }
  }

  /** If this fails, the lines stay pending, and the next try overwrites what was half written. */
  private void write(boolean forced) throws IOException {
    try {
      if (file == null) {
        file = new RandomAccessFile(path.toFile(), "rw");
        file.setLength(length); // cuts off a torn last record
        DurableFiles.syncFolderOf(path);
      }
      file.seek(length);
      file.write(pending.toByteArray());
      if (forced) {
        file.getFD().sync();
        unforced = false;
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
    try {
      flush();
    } finally {
      if (file != null) {
        file.close();
      }
    }
  }
}
