package org.umaxpro.cli.internal;

import java.util.function.ToIntFunction;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.cli.internal.console.Console;
import picocli.CommandLine;

/** Runs one command line for the launcher, and turns whatever goes wrong into an exit code. */
@Component(service = ToIntFunction.class, property = "umaxpro.main=true")
public final class CommandService implements ToIntFunction<String[]> {
  private final BundleContext context;

  @Activate
  public CommandService(BundleContext context) {
    this.context = context;
  }

  @Override
  public int applyAsInt(String[] arguments) {
    var console = new Console();
    try (var host = new Host(context);
        var interrupts = new Interrupts(console)) {
      var root = new RootCommand(host, console);
      try {
        CommandLine line = root.commandLine(arguments);
        return new CommandLine.RunLast().execute(line.parseArgs(arguments));
      } catch (RuntimeException | LinkageError | VirtualMachineError e) {
        Throwable cause =
            e instanceof CommandLine.ExecutionException && e.getCause() != null ? e.getCause() : e;
        return Failures.report(cause, console, root.debug, interrupts.happened());
      } finally {
        console.clearBar();
      }
    }
  }
}
