package io.github.hopt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.job.internal.frontend.Goal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** The plugin's own tests hold docs/reference.md to its descriptor, word for word. */
class SameSettingsTest {
  private static final Pattern SETTING =
      Pattern.compile("(?m)^\\| `hopt\\.\\w+` \\| `(--[a-z-]+)` .*\\| ([a-z, ]+) \\|$");

  @Test
  void commandsAndGoalsOfferTheSameSettings() throws IOException {
    Map<String, Set<String>> goals = new TreeMap<>();
    Matcher setting = SETTING.matcher(Files.readString(Path.of("../docs/reference.md")));
    while (setting.find()) {
      for (String goal : setting.group(2).split(", ", -1)) {
        goals.computeIfAbsent(goal, name -> new TreeSet<>()).add(setting.group(1));
      }
    }
    Map<String, Set<String>> commands = new TreeMap<>();
    for (CommandLine command : Commands.parser().getSubcommands().values()) {
      Set<String> options =
          new TreeSet<>(
              command.getCommandSpec().options().stream().map(OptionSpec::longestName).toList());
      options.removeAll(Set.of("--help", "--version", "--json", "--json-links", "--verbose"));
      commands.put(command.getCommandName(), options);
    }
    commands.remove("completion");

    assertThat(commands).hasSize(Goal.values().length).isEqualTo(goals);
  }
}
