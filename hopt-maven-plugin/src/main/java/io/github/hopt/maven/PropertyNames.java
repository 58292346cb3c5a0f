package io.github.hopt.maven;

import io.github.hopt.problem.HoptException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.maven.plugin.descriptor.MojoDescriptor;

/**
 * Maven drops a property that no goal reads, so a slip would answer another question in silence.
 */
final class PropertyNames {
  private static final String PREFIX = "hopt.";

  private final MojoDescriptor goal;

  PropertyNames(MojoDescriptor goal) {
    this.goal = goal;
  }

  /**
   * Warns of each property that only goals outside the command read.
   *
   * @param given the names on the command line
   * @param declared those that the POM declares, perhaps for a purpose of its own
   * @param command the goals and phases on the command line
   * @throws HoptException if no goal has one of the properties
   */
  List<String> check(Set<String> given, Set<String> declared, List<String> command) {
    List<String> own = propertiesOf(goal);
    List<String> warnings = new ArrayList<>();
    for (String name : new TreeSet<>(given)) {
      if (!name.regionMatches(true, 0, PREFIX, 0, PREFIX.length()) || own.contains(name)) {
        continue;
      }
      List<String> readers =
          goal.getPluginDescriptor().getMojos().stream()
              .filter(other -> propertiesOf(other).contains(name))
              .map(MojoDescriptor::getGoal)
              .toList();
      if (readers.isEmpty() && !declared.contains(name)) {
        throw new HoptException(
            "There is no property %s. hopt:%s takes %s."
                .formatted(name, goal.getGoal(), String.join(", ", own)));
      }
      if (!readers.isEmpty() && readers.stream().noneMatch(reader -> runs(command, reader))) {
        warnings.add(
            "hopt:%s ignores %s, which is for hopt:%s."
                .formatted(goal.getGoal(), name, String.join(" and hopt:", readers)));
      }
    }
    return warnings;
  }

  private static boolean runs(List<String> command, String goal) {
    return command.stream().anyMatch(task -> task.endsWith(":" + goal));
  }

  private static List<String> propertiesOf(MojoDescriptor goal) {
    return goal.getParameters().stream()
        .map(parameter -> String.valueOf(parameter.getExpression()))
        .filter(expression -> expression.startsWith("${" + PREFIX))
        .map(expression -> expression.substring("${".length(), expression.length() - 1))
        .sorted()
        .toList();
  }
}
