package org.umaxpro.shell.internal;

import java.io.PrintStream;
import org.umaxpro.api.Monitor;

/**
 * Passes warnings and news to the console that gave the command. Ctrl-C arrives as an interrupt.
 */
final class ConsoleMonitor implements Monitor {
  private final PrintStream err = System.err;

  @Override
  public void warning(String message) {
    err.println("warning: " + message);
  }

  @Override
  public void info(String message) {
    err.println(message);
  }
}
