package org.umaxpro.launcher;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** The command line, split into the launcher's part and the commands' part. */
record Arguments(List<Path> plugins, List<String> forCommand, boolean debug) {
  private static final String PLUGIN = "--plugin";

  /** Throws {@link IllegalArgumentException} if a {@code --plugin} names no file. */
  static Arguments parse(List<String> args) {
    List<Path> plugins = new ArrayList<>();
    List<String> forCommand = new ArrayList<>();
    boolean debug = false;
    for (Iterator<String> rest = args.iterator(); rest.hasNext(); ) {
      String arg = rest.next();
      if (arg.equals(PLUGIN)) {
        plugins.add(existing(rest.hasNext() ? rest.next() : ""));
      } else if (arg.startsWith(PLUGIN + "=")) {
        plugins.add(existing(arg.substring(PLUGIN.length() + 1)));
      } else {
        forCommand.add(arg);
        debug |= arg.equals("--debug");
        if (arg.equals("--")) {
          rest.forEachRemaining(forCommand::add);
        }
      }
    }
    return new Arguments(plugins, forCommand, debug);
  }

  private static Path existing(String name) {
    if (name.isEmpty()) {
      throw new IllegalArgumentException(PLUGIN + " needs a jar, or a folder of jars");
    }
    Path path = Path.of(name);
    if (!Files.exists(path)) {
      throw new IllegalArgumentException(PLUGIN + " " + name + ": no such file or folder");
    }
    return path;
  }
}
