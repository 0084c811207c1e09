package org.umaxpro.cli.internal;

import java.io.IOException;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(description = "Print a completion script for Bash and Zsh.")
final class CompletionCommand extends Subcommand {
  @Spec CommandSpec spec = CommandSpec.create();

  @Override
  int run() throws IOException {
    console().print(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
    return ExitCode.DONE;
  }
}
