package io.github.hopt.job.internal.frontend;

import io.github.hopt.experiment.RowKey;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Takes a job's lines. They may hold users' text, so an implementation passes them through {@link
 * #oneLine}.
 */
public interface JobLog {
  /** Part of the answer, such as a line of the final table. */
  default void result(String line) {
    info(line);
  }

  /** What was understood, and how far the job has come. */
  void info(String line);

  void warn(String line);

  default void warn(Message message) {
    warn(spelled(message));
  }

  /** The setting as this front end's users type it. */
  String spell(Remedy remedy);

  default String spelled(Message message) {
    return message.spelled(this::spell);
  }

  /** A whole command line. The values must be fit for a shell. */
  default String command(Goal goal, List<Remedy> settings) {
    return settings.stream()
        .map(this::spell)
        .collect(Collectors.joining(" ", "hopt " + goal.label() + " ", ""));
  }

  void debug(String line);

  /** A better tree or bound. A log that shows running rows has no need of it. */
  default void improvement(String line) {
    info(line);
  }

  /** A row has started, or has new figures; they are empty until there are any. */
  default void rowRuns(RowKey row, String name, String figures) {}

  default void rowEnded(RowKey row) {}

  /** Commands for GitHub Actions, which sees one only at the very start of a line. */
  void workflowCommands(List<String> lines);

  /** Keeps a name from starting a line of its own, steering a terminal or commanding a workflow. */
  static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ")
        .replace("##[", "## [")
        .replaceFirst("^( *)::", "$1: :");
  }

  /** A message of several lines, all but the first indented for the same reason. */
  static String indented(String message) {
    return message.lines().map(JobLog::oneLine).collect(Collectors.joining("\n  "));
  }
}
