package io.github.hopt.cli;

import io.github.hopt.io.internal.text.Names;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words what is wrong with a command line, and what may have been meant. */
final class UsageErrors {
  private UsageErrors() {}

  static String message(ParameterException error) {
    CommandSpec command = error.getCommandLine().getCommandSpec();
    String fault =
        error instanceof UnmatchedArgumentException unknown && !unknown.getUnmatched().isEmpty()
            ? unknown(unknown.getUnmatched().get(0), command)
            : error.getMessage() + ".";
    return "%s\nSee '%s --help'.".formatted(fault, command.qualifiedName());
  }

  private static String unknown(String word, CommandSpec command) {
    if (word.startsWith("-")) {
      return unknownOption(word.split("=", 2)[0], command);
    }
    if (command.subcommands().isEmpty()) {
      return "The argument %s is one too many. Write a list with commas, and a value with spaces in quotes."
          .formatted(Names.quote(word));
    }
    return "There is no command %s. Did you mean 'hopt %s'?"
        .formatted(Names.quote(word), meantCommand(word, command));
  }

  private static String meantCommand(String word, CommandSpec top) {
    if (top.optionsMap().containsKey("--" + word)) {
      return "--" + word;
    }
    return word.contains(".")
        ? "solve " + word
        : Names.nearest(word, top.subcommands().keySet()).orElseThrow();
  }

  private static String unknownOption(String typed, CommandSpec command) {
    List<String> takers =
        command.root().subcommands().values().stream()
            .filter(other -> other.getCommandSpec().findOption(typed) != null)
            .map(CommandLine::getCommandName)
            .toList();
    if (typed.startsWith("--") && !takers.isEmpty()) {
      return "%s goes after one of these commands: %s.".formatted(typed, String.join(", ", takers));
    }
    List<String> options = command.options().stream().map(OptionSpec::longestName).toList();
    String bare = typed.replaceFirst("^-+(Dhopt\\.)?", "--");
    // The dashes that all options share must not count as a likeness.
    List<String> names = options.stream().map(option -> option.substring(2)).toList();
    return options.stream()
        .filter(option -> option.startsWith(bare))
        .findFirst()
        .or(() -> Names.misspelt(bare.substring(2), names).map(name -> "--" + name))
        .map(meant -> "There is no option %s. Did you mean %s?".formatted(typed, meant))
        .orElse("There is no option " + typed + ".");
  }
}
