package org.umaxpro.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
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
  private static final List<String> COMMANDS =
      List.of(
          "init",
          "check",
          "run",
          "status",
          "extend",
          "cancel",
          "analyze",
          "next",
          "predict",
          "sample",
          "measure",
          "compare",
          "uniformity",
          "list",
          "completion");

  private final Host host;
  private final Console console;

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
    for (String name : COMMANDS.contains(named) ? List.of(named) : COMMANDS) {
      line.addSubcommand(name, create(name));
    }
    for (CommandLine sub : line.getSubcommands().values()) {
      sub.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
    }
    line.getCommandSpec().version("umaxpro " + getClass().getPackage().getImplementationVersion());
    Values.register(line);
    return line.setExpandAtFiles(false).setUsageHelpWidth(100).setUsageHelpLongOptionsMaxWidth(26);
  }

  /** A switch, since linking a constructor reference for each command slows every start. */
  private static Subcommand create(String name) {
    return switch (name) {
      case "init" -> new InitCommand();
      case "check" -> new CheckCommand();
      case "run" -> new RunCommand();
      case "status" -> new StatusCommand();
      case "extend" -> new ExtendCommand();
      case "cancel" -> new CancelCommand();
      case "analyze" -> new AnalyzeCommand();
      case "next" -> new NextCommand();
      case "predict" -> new PredictCommand();
      case "sample" -> new SampleCommand();
      case "measure" -> new MeasureCommand();
      case "compare" -> new CompareCommand();
      case "uniformity" -> new UniformityCommand();
      case "list" -> new ListCommand();
      case "completion" -> new CompletionCommand();
      default -> throw new IllegalArgumentException(name);
    };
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
