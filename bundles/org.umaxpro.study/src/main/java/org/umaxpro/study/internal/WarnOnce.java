package org.umaxpro.study.internal;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.umaxpro.api.Monitor;

/** Passes each warning on once, although a formula is compiled for each use of it. */
final class WarnOnce implements Monitor {
  private final Monitor outer;
  private final Set<String> given = ConcurrentHashMap.newKeySet();

  WarnOnce(Monitor outer) {
    this.outer = outer;
  }

  @Override
  public void warning(String message) {
    if (given.add(message)) {
      outer.warning(message);
    }
  }

  @Override
  public void progress(String task, long done, long total) {
    outer.progress(task, done, total);
  }

  @Override
  public void info(String message) {
    outer.info(message);
  }

  @Override
  public boolean isCancelled() {
    return outer.isCancelled();
  }
}
