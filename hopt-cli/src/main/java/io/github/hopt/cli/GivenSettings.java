package io.github.hopt.cli;

import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.problem.HoptException;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The settings on a command line, as the user typed them. */
final class GivenSettings {
  private final Goal goal;
  private final ParseResult command;

  GivenSettings(Goal goal, ParseResult command) {
    this.goal = goal;
    this.command = command;
  }

  /** The text given, else the default. */
  String value(Setting setting) {
    OptionSpec option = command.matchedOption(Spelling.option(setting));
    if (asArguments().contains(setting)) {
      String arguments = String.join(",", arguments());
      if (option != null) {
        throw new HoptException(
            "Both %s and the argument '%s' are given. Leave one out."
                .formatted(Spelling.option(setting), arguments));
      }
      return arguments;
    }
    if (option != null) {
      return String.valueOf(
          option.<Object>getValue() instanceof Boolean flag
              ? flag
              : option.originalStringValues().get(0));
    }
    if (setting == Setting.INPUT) {
      throw new HoptException(
          "There is no input. Name a file or a folder, as in: " + Commands.examples(goal).get(0));
    }
    return setting.defaultValue();
  }

  /** The settings that were given without an option's name. */
  Set<Setting> asArguments() {
    return arguments().isEmpty() ? Set.of() : Set.of(Commands.positional(goal).orElseThrow());
  }

  private List<String> arguments() {
    return command.matchedPositionalsSet().stream()
        .flatMap(given -> given.originalStringValues().stream())
        .toList();
  }
}
