package io.github.hopt.cli;

import io.github.hopt.experiment.Option;
import io.github.hopt.experiment.internal.running.ShutdownWatch;
import io.github.hopt.job.internal.frontend.FrontEnd;
import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.job.internal.frontend.JobLog;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.job.internal.frontend.Transport;
import io.github.hopt.problem.HoptException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** A job's view of one call of the command. */
record CommandFrontEnd(
    Goal goal,
    ParseResult command,
    Path folder,
    JobLog log,
    ShutdownWatch watch,
    Transport transport)
    implements FrontEnd {
  /** The settings that were given without an option's name. */
  static Set<Setting> asArguments(Goal goal, ParseResult command) {
    return command.matchedPositionalsSet().isEmpty()
        ? Set.of()
        : Set.of(Commands.positional(goal).orElseThrow());
  }

  @Override
  public String value(Setting setting) {
    OptionSpec option = command.matchedOption(Spelling.option(setting));
    if (asArguments(goal, command).contains(setting)) {
      String arguments =
          command.matchedPositionalsSet().stream()
              .flatMap(given -> given.originalStringValues().stream())
              .collect(Collectors.joining(","));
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
    if (setting == Setting.INPUT && Commands.positional(goal).equals(Optional.of(setting))) {
      throw new HoptException(
          "There is no input. Name a file or a folder, as in: " + Commands.examples(goal).get(0));
    }
    return setting.defaultValue();
  }

  @Override
  public Path base(Option option) {
    return folder;
  }
}
