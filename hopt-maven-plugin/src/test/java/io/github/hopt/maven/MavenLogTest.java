package io.github.hopt.maven;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.util.List;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.Test;

class MavenLogTest {
  @Test
  void spellsRemediesAsMavensUsersTypeThem() {
    Message message =
        Message.of(
            "%s %s %s %s %s",
            Remedy.of("timeLimit"),
            new Remedy("columns", "cost=2"),
            new Remedy(Remedy.GOAL, "fetch"),
            new Remedy(Remedy.JAVA_OPTION, "-Xmx4g"),
            Remedy.of(Remedy.VERBOSE));
    assertThat(new MavenLog(new SystemStreamLog()).spelled(message))
        .isEqualTo("hopt.timeLimit hopt.columns=cost=2 hopt:fetch MAVEN_OPTS=-Xmx4g Maven's -X");
  }

  @Test
  void spellsAWholeCommand() {
    assertThat(
            new MavenLog(new SystemStreamLog())
                .command(
                    Goal.REFUTE, List.of(new Remedy("models", "pop"), new Remedy("seed", "1"))))
        .isEqualTo("mvn hopt:refute -Dhopt.models=pop -Dhopt.seed=1");
  }
}
