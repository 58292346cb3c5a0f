package io.github.hopt.cli;

import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.job.internal.frontend.Setting;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The commands, their options and their help, made from the jobs' own list of settings. */
final class Commands {
  static final String JSON = "--json";
  static final String JSON_LINKS = "--json-links";
  static final String VERBOSE = "--verbose";

  private static final int HELP_WIDTH = 100;
  private static final int OPTION_WIDTH = 32;
  private static final Set<String> PATH_LABELS = Set.of("FILE", "FOLDER", "PATH");

  private Commands() {}

  static CommandLine parser() {
    CommandSpec top =
        described(
            CommandSpec.create().name("hopt"),
            "Finds cheapest trees with a limit on the hops from the root, and compares formulations.",
            examples(Goal.SOLVE).get(0),
            "hopt solve --help");
    top.usageMessage().synopsisSubcommandLabel("COMMAND");
    for (Goal goal : Goal.values()) {
      top.addSubcommand(goal.label(), command(goal));
    }
    top.addSubcommand(
        "completion",
        described(
            CommandSpec.create(),
            "Prints a script that completes commands and options in bash and zsh.",
            "source <(hopt completion)"));
    return new CommandLine(top)
        // A node's name may start with @, and must not be taken for a file of arguments.
        .setExpandAtFiles(false)
        .setInterpolateVariables(false)
        .setPosixClusteredShortOptionsAllowed(false);
  }

  /** The setting that a goal also takes without its option's name, if any. */
  static Optional<Setting> positional(Goal goal) {
    return Stream.of(Setting.PROOFS, Setting.RESULTS, Setting.INPUT)
        .filter(setting -> goal != Goal.REFUTE && goal.settings().contains(setting))
        .findFirst();
  }

  /** cmd.exe knows only double quotes, and PowerShell passes them on only around a space. */
  static List<String> examples(Goal goal) {
    return switch (goal) {
      case SOLVE ->
          List.of(
              "hopt solve links.csv --root Bern --hops 2..5 --output out",
              "hopt solve links.csv --root Bern --terminals \"Basel,St. Gallen\" --hops 3 --json");
      case CHECK ->
          List.of(
              "hopt check radio-links.csv --tree radio-plan.csv --roots \"Northgate, Southgate\"");
      case BENCHMARK ->
          List.of(
              "hopt benchmark --graphs TE20 --hops 3 --gate \"pop >= assignment\" --output before");
      case REPORT -> List.of("hopt report before --output reports");
      case VERIFY ->
          List.of(
              "hopt solve links.csv --root Bern --hops 3 --proof --output proven",
              "hopt verify proven --input links.csv --root Bern --hops 3");
      case REFUTE ->
          List.of("hopt refute --gate \"pop >= assignment\" --time-limit 2s --output search");
      case EXPORT -> List.of("hopt export links.csv --root Bern --hops 3 --models pop --format lp");
      case FETCH -> List.of("hopt fetch --instances originals");
    };
  }

  private static CommandSpec command(Goal goal) {
    CommandSpec command = CommandSpec.wrapWithoutInspection(goal);
    positional(goal).ifPresent(setting -> command.addPositional(argument(setting)));
    goal.settings().forEach(setting -> command.addOption(option(setting)));
    command.addOption(flag("Prints the outcome as one JSON object, for scripts.", JSON).build());
    if (goal == Goal.SOLVE || goal == Goal.BENCHMARK) {
      command.addOption(flag("The same, with the links of each tree.", JSON_LINKS).build());
    }
    command.addOption(flag("Also shows what the solvers print.", VERBOSE).build());
    return described(command, goal.purpose(), examples(goal).toArray(String[]::new));
  }

  private static PositionalParamSpec argument(Setting setting) {
    boolean several = setting != Setting.INPUT;
    return PositionalParamSpec.builder()
        .paramLabel(setting.name())
        .index(several ? "0..*" : "0")
        .arity(several ? "0..*" : "0..1")
        .type(several ? File[].class : File.class)
        .description("The same as " + Spelling.option(setting) + ".")
        .build();
  }

  /**
   * Values stay text for the job to judge. The types serve the parsing of flags, and completion.
   */
  private static OptionSpec option(Setting setting) {
    String standard = setting.defaultValue().isEmpty() ? "" : " Default: " + setting.defaultValue();
    OptionSpec.Builder option =
        OptionSpec.builder(Spelling.option(setting)).description(setting.help() + standard);
    return setting.valueLabel().isEmpty()
        ? option.type(Boolean.class).arity("0..1").fallbackValue("true").paramLabel("BOOL").build()
        : option
            .type(PATH_LABELS.contains(setting.valueLabel()) ? File.class : String.class)
            .paramLabel(setting.valueLabel())
            .build();
  }

  private static OptionSpec.Builder flag(String help, String... names) {
    return OptionSpec.builder(names).type(boolean.class).arity("0").description(help);
  }

  private static CommandSpec described(CommandSpec command, String purpose, String... examples) {
    command.addOption(flag("Shows this help.", "-h", "--help").usageHelp(true).build());
    command.addOption(flag("Shows the version.", "-V", "--version").versionHelp(true).build());
    command
        .usageMessage()
        .width(HELP_WIDTH)
        .longOptionsMaxWidth(OPTION_WIDTH)
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .description(purpose)
        .optionListHeading("%nOptions:%n")
        .commandListHeading("%nCommands:%n")
        .footerHeading("%nExamples:%n")
        .footer(Stream.of(examples).map(example -> "  " + example).toArray(String[]::new));
    return command;
  }
}
