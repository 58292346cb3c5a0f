package io.github.hopt.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.job.internal.frontend.JobLog;
import io.github.hopt.problem.Remedy;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.apache.maven.plugin.logging.Log;

/** Puts a job's lines into Maven's log. */
record MavenLog(Log log) implements JobLog {

  @Override
  public String spell(Remedy remedy) {
    return switch (remedy.setting()) {
      case Remedy.JAVA_OPTION -> "MAVEN_OPTS=" + remedy.value();
      case Remedy.GOAL -> "hopt:" + remedy.value();
      case Remedy.VERBOSE -> "Maven's -X";
      default ->
          "hopt." + remedy.setting() + (remedy.value().isEmpty() ? "" : "=" + remedy.value());
    };
  }

  @Override
  public String command(Goal goal, List<Remedy> settings) {
    return settings.stream()
        .map(this::spell)
        .collect(joining(" -D", "mvn hopt:" + goal.label() + " -D", ""));
  }

  @Override
  public void info(String line) {
    log.info(JobLog.oneLine(line));
  }

  @Override
  public void warn(String line) {
    log.warn(JobLog.oneLine(line));
  }

  @Override
  public void debug(String line) {
    log.debug(JobLog.oneLine(line));
  }

  /** Past the log and past {@code System.out}, which Maven 4 turns into lines of its log. */
  @Override
  public void workflowCommands(List<String> lines) {
    System.out.flush();
    // Never closed, as that would close the process's standard output.
    PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    out.writeBytes(("\n" + String.join("\n", lines) + "\n").getBytes(UTF_8));
  }
}
