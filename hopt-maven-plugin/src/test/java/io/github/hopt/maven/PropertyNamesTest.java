package io.github.hopt.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.Parameter;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.junit.jupiter.api.Test;

class PropertyNamesTest {
  private final PluginDescriptor plugin = new PluginDescriptor();

  @Test
  void aMisspeltPropertyIsRefusedUnlessThePomDeclaresIt() throws Exception {
    PropertyNames names = new PropertyNames(goal("solve", "timeLimit"));
    Set<String> given = Set.of("hopt.timelimit", "skipTests");

    assertThatThrownBy(() -> names.check(given, Set.of(), List.of("hopt:solve")))
        .hasMessage("There is no property hopt.timelimit. hopt:solve takes hopt.timeLimit.");
    assertThat(names.check(given, Set.of("hopt.timelimit"), List.of("hopt:solve"))).isEmpty();
  }

  @Test
  void anotherGoalsPropertyGetsAWarningUnlessThatGoalRunsToo() throws Exception {
    goal("solve", "root");
    PropertyNames names = new PropertyNames(goal("benchmark", "graphs"));
    Set<String> given = Set.of("hopt.root", "hopt.graphs");

    assertThat(names.check(given, Set.of(), List.of("verify")))
        .containsExactly("hopt:benchmark ignores hopt.root, which is for hopt:solve.");
    assertThat(names.check(given, Set.of(), List.of("verify", "hopt:solve"))).isEmpty();
  }

  private MojoDescriptor goal(String name, String property) throws Exception {
    Parameter parameter = new Parameter();
    parameter.setName(property);
    parameter.setExpression("${hopt." + property + "}");
    MojoDescriptor goal = new MojoDescriptor();
    goal.setGoal(name);
    goal.addParameter(parameter);
    goal.setPluginDescriptor(plugin);
    plugin.addMojo(goal);
    return goal;
  }
}
