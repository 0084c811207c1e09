package org.umaxpro.study.internal.folder;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;

/** The right to write to a result folder. The operating system takes it back if we die. */
public final class FolderLock implements Closeable {
  private static final int TRIES = 10;
  private static final long PAUSE_MILLIS = 30;

  /** Closing any handle of a file drops the process's lock on it, so a held one is never opened. */
  private static final Set<Path> OPEN_HERE = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Creates the folder if needed, and locks it. */
  public static FolderLock acquire(Layout layout) throws IOException {
    Files.createDirectories(layout.root());
    // A status query holds the lock for a moment, so one refusal proves nothing.
    for (int i = 0; i < TRIES; i++) {
      Optional<FolderLock> lock = attempt(layout, false);
      if (lock.isPresent()) {
        return lock.get();
      }
      try {
        Thread.sleep(PAUSE_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("cancelled");
      }
    }
    throw layout.error(
        "this folder is in use by another umaxpro process. Wait for it to end, or choose another folder");
  }

  /** Makes something that holds a lock from then on. */
  @FunctionalInterface
  public interface Holder<T> {
    T take(FolderLock lock) throws IOException;
  }

  /** Gives the lock to its next holder, and releases it if that cannot be made. */
  public <T> T handOver(Holder<T> holder) throws IOException {
    boolean taken = false;
    try {
      T next = holder.take(this);
      taken = true;
      return next;
    } finally {
      if (!taken) {
        close();
      }
    }
  }

  /** Returns whether some process is writing to the folder. */
  public static boolean isHeld(Layout layout) throws IOException {
    if (!Files.exists(layout.lock())) {
      return false;
    }
    Optional<FolderLock> probe = attempt(layout, true);
    if (probe.isPresent()) {
      probe.get().close();
    }
    return probe.isEmpty();
  }

  private static Optional<FolderLock> attempt(Layout layout, boolean shared) throws IOException {
    Path file = new Layout(layout.root().toRealPath()).lock();
    if (!OPEN_HERE.add(file)) {
      return Optional.empty();
    }
    FolderLock lock;
    try {
      lock =
          new FolderLock(
              file,
              shared
                  ? FileChannel.open(file)
                  : FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
    } catch (IOException e) {
      OPEN_HERE.remove(file);
      throw e;
    }
    boolean locked = false;
    try {
      locked = lock.channel.tryLock(0, Long.MAX_VALUE, shared) != null;
    } catch (OverlappingFileLockException heldByAnOlderCopyOfThisBundle) {
      return Optional.empty();
    } catch (IOException e) {
      throw new IOException(
          "cannot lock "
              + layout.root()
              + " ("
              + e.getMessage()
              + "); choose a file system that supports locks",
          e);
    } finally {
      if (!locked) {
        lock.close();
      }
    }
    return locked ? Optional.of(lock) : Optional.empty();
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      OPEN_HERE.remove(file);
    }
  }
}
