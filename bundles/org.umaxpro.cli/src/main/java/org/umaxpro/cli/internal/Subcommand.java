package org.umaxpro.cli.internal;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.umaxpro.api.study.Studies;
import org.umaxpro.cli.internal.console.Console;
import picocli.CommandLine.ParentCommand;

/** A command's access to the services and the console. */
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand private @Nullable RootCommand root;

  /** Does the work, and returns the {@link ExitCode}. */
  abstract int run() throws IOException;

  @Override
  public final Integer call() throws IOException {
    return run();
  }

  final Host host() {
    return Objects.requireNonNull(root).host();
  }

  final Console console() {
    return Objects.requireNonNull(root).console();
  }

  final Studies studies() {
    return host().service(Studies.class);
  }
}
