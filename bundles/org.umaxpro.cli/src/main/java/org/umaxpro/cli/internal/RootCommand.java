package org.umaxpro.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.umaxpro.cli.internal.console.Console;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command {@code umaxpro} itself: the options that all commands share, and their list. */
@Command(
    name = "umaxpro",
    description =
        "Places a model's runs with uMaxPro, and estimates percentiles and failure probabilities from them.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {"", "Start with 'umaxpro init'. Each command has its own --help."},
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:done",
      "1:internal or I/O failure",
      "2:bad input",
      "3:finished with failed or missing runs"
    })
final class RootCommand implements Callable<Integer> {
  private final Host host;
  private final Console console;
  private final Map<String, Supplier<Subcommand>> commands = new LinkedHashMap<>();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show stack traces.")
  boolean debug;

  /** The launcher takes this option away; it is here for the help. */
  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      scope = ScopeType.INHERIT,
      description = "Also install this bundle.")
  List<Path> plugins = new ArrayList<>();

  RootCommand(Host host, Console console) {
    this.host = host;
    this.console = console;
    commands.put("init", InitCommand::new);
    commands.put("check", CheckCommand::new);
    commands.put("run", RunCommand::new);
    commands.put("status", StatusCommand::new);
    commands.put("extend", ExtendCommand::new);
    commands.put("cancel", CancelCommand::new);
    commands.put("analyze", AnalyzeCommand::new);
    commands.put("next", NextCommand::new);
    commands.put("predict", PredictCommand::new);
    commands.put("sample", SampleCommand::new);
    commands.put("measure", MeasureCommand::new);
    commands.put("compare", CompareCommand::new);
    commands.put("uniformity", UniformityCommand::new);
    commands.put("list", ListCommand::new);
    commands.put("completion", CompletionCommand::new);
  }

  @Option(
      names = {"-q", "--quiet"},
      scope = ScopeType.INHERIT,
      description = "Show no progress, only warnings and errors.")
  void setQuiet(boolean quiet) {
    if (quiet) {
      console.beQuiet();
    }
  }

  /** Builds the parser. Reflecting on every command is slow, so a named one is added alone. */
  CommandLine commandLine(String[] arguments) {
    var line = new CommandLine(this);
    String named = arguments.length > 0 && !arguments[0].equals("completion") ? arguments[0] : "";
    commands.forEach(
        (name, command) -> {
          if (name.equals(named) || !commands.containsKey(named)) {
            line.addSubcommand(name, command.get());
          }
        });
    line.getSubcommands()
        .values()
        .forEach(
            sub -> sub.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true));
    line.getCommandSpec().version("umaxpro " + getClass().getPackage().getImplementationVersion());
    Values.register(line);
    return line.setExpandAtFiles(false).setUsageHelpWidth(100).setUsageHelpLongOptionsMaxWidth(26);
  }

  Host host() {
    return host;
  }

  Console console() {
    return console;
  }

  @Override
  public Integer call() {
    console.tell(
        commandLine(new String[0]).getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing());
    return ExitCode.BAD_INPUT;
  }
}
