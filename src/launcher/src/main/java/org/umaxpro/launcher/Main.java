package org.umaxpro.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.osgi.framework.BundleException;

/** The entry point of the {@code umaxpro} command. */
public final class Main {
  private static final int INTERNAL_FAILURE = 1;
  private static final int BAD_INPUT = 2;

  private Main() {}

  public static void main(String[] args) {
    System.exit(run(List.of(args)));
  }

  static int run(List<String> args) {
    Arguments arguments;
    try {
      arguments = Arguments.parse(args);
    } catch (IllegalArgumentException e) {
      System.err.println("error: " + e.getMessage());
      return BAD_INPUT;
    }
    Installation installation = Installation.current();
    Consumer<String> warnings = problem -> System.err.println("warning: " + problem);
    Set<Path> plugins = Plugins.find(installation.plugins(), arguments.plugins(), warnings);
    // A plugin may need any bundle.
    Selection selection =
        plugins.isEmpty() ? Selection.forCommand(arguments.forCommand()) : Selection.all();
    try (Container container = Container.boot(installation, selection, arguments.debug())) {
      new Plugins(container.context(), warnings).load(plugins);
      return container.command().applyAsInt(arguments.forCommand().toArray(new String[0]));
    } catch (IOException | BundleException | RuntimeException e) {
      System.err.println("error: " + Causes.of(e));
      if (arguments.debug()) {
        e.printStackTrace(System.err);
      }
      return INTERNAL_FAILURE;
    }
  }
}
