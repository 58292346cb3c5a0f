package io.github.hopt.job.internal;

import io.github.hopt.experiment.Option;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.experiment.internal.running.ShutdownWatch;
import io.github.hopt.job.internal.frontend.FrontEnd;
import io.github.hopt.job.internal.frontend.Goal;
import io.github.hopt.job.internal.frontend.JobLog;
import io.github.hopt.job.internal.frontend.JobOutcome;
import io.github.hopt.job.internal.frontend.Setting;
import io.github.hopt.job.internal.frontend.Transport;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Remedy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** Runs jobs in a folder, and keeps what they say. */
public final class RecordingFrontEnd implements FrontEnd, JobLog {
  final List<String> lines = new ArrayList<>();
  final List<String> runningRows = new ArrayList<>();
  final Map<Setting, String> values = new EnumMap<>(Setting.class);
  final List<Path> classPath = new ArrayList<>(FrontEnd.super.classPath());
  boolean stopsAtTheFirstTree;
  BooleanSupplier stops = () -> false;
  Runnable whenARowRuns = () -> {};
  private final Path folder;
  private boolean hasTree;

  public RecordingFrontEnd(Path folder) {
    this.folder = folder;
  }

  public RecordingFrontEnd with(Setting setting, String value) {
    values.put(setting, value);
    return this;
  }

  public JobOutcome run(Goal goal) {
    return Jobs.run(goal, this);
  }

  @Override
  public String value(Setting setting) {
    return values.getOrDefault(setting, setting.defaultValue());
  }

  @Override
  public Path base(Option option) {
    return folder;
  }

  @Override
  public JobLog log() {
    return this;
  }

  @Override
  public List<Path> classPath() {
    return classPath;
  }

  @Override
  public Path tempFolder() {
    return folder;
  }

  @Override
  public BooleanSupplier holdShutdown() {
    return () -> (stopsAtTheFirstTree && hasTree) || stops.getAsBoolean();
  }

  @Override
  public ShutdownWatch watch() {
    throw new AssertionError("The tests stop a job without a signal.");
  }

  @Override
  public Transport transport() {
    throw new HoptException("The test is offline.");
  }

  @Override
  public void rowRuns(RowKey row, String name, String figures) {
    runningRows.add(name);
    whenARowRuns.run();
    hasTree |= figures.contains("cost");
  }

  @Override
  public void result(String line) {
    lines.add(line);
  }

  @Override
  public void info(String line) {
    lines.add(line);
  }

  @Override
  public void warn(String line) {
    lines.add(line);
  }

  @Override
  public void debug(String line) {
    lines.add(line);
  }

  @Override
  public void workflowCommands(List<String> commands) {
    lines.addAll(commands);
  }

  @Override
  public String spell(Remedy remedy) {
    return "<" + remedy.setting() + " " + remedy.value() + ">";
  }
}
