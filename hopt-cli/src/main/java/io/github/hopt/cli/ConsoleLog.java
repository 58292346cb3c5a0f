package io.github.hopt.cli;

import io.github.hopt.experiment.RowKey;
import io.github.hopt.job.internal.frontend.JobLog;
import io.github.hopt.problem.Remedy;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;

/** Sends a job's results to one stream, and all else to standard error. */
final class ConsoleLog implements JobLog, AutoCloseable {
  private final PrintStream results;
  private final LiveRows progress;
  private final Spelling spelling;
  private final boolean verbose;
  private final List<String> warnings = new ArrayList<>();

  ConsoleLog(PrintStream results, LiveRows progress, Spelling spelling, boolean verbose) {
    this.results = results;
    this.progress = progress;
    this.spelling = spelling;
    this.verbose = verbose;
  }

  @Override
  public void result(String line) {
    progress.printAbove(results, JobLog.oneLine(line));
  }

  @Override
  public void info(String line) {
    progress.printAbove(JobLog.oneLine(line));
  }

  @Override
  public void warn(String line) {
    warnings.add(line);
    info("warning: " + line);
  }

  @Override
  public String spell(Remedy remedy) {
    return spelling.of(remedy);
  }

  @Override
  public void debug(String line) {
    if (verbose) {
      info(line);
    }
  }

  @Override
  public void improvement(String line) {
    if (!progress.isLive()) {
      info(line);
    }
  }

  @Override
  public void rowRuns(RowKey row, String name, String figures) {
    progress.show(row, name, figures);
  }

  @Override
  public void rowEnded(RowKey row) {
    progress.remove(row);
  }

  @Override
  public void workflowCommands(List<String> lines) {
    lines.forEach(line -> progress.printAbove(results, line));
  }

  /** The last words of a job that is not done. */
  void failure(String message) {
    progress.close();
    progress.printAbove("error: " + JobLog.indented(message));
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  @Override
  public void close() {
    progress.close();
  }
}
