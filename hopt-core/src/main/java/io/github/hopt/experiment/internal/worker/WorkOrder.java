package io.github.hopt.experiment.internal.worker;

import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Settings;
import io.github.hopt.experiment.Stage;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.internal.rule.LimitWords;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What one worker is to do. Without tasks, it serves a {@link SideWorker}.
 *
 * @param slots the most tasks that are solved side by side
 * @param nodes the size of the largest network
 * @param sharing whether tasks share trees, bounds and the idle cores of {@code settings}
 */
public record WorkOrder(
    Settings settings, int slots, int nodes, boolean sharing, List<Task> tasks) {
  static final String FILE = "order";

  /**
   * One solve. Its files are in the run's temporary folder.
   *
   * @param limits the value of each of {@link LimitWords#SWEEPABLE}
   * @param startFile empty without a tree to start from
   */
  public record Task(String instanceFile, List<Double> limits, String startFile, Method method) {
    Instance applyTo(Instance shared) {
      Instance instance = shared;
      for (int index = 0; index < limits.size(); index++) {
        instance = instance.with(LimitWords.SWEEPABLE.get(index), limits.get(index));
      }
      return instance;
    }
  }

  boolean hasExactRows() {
    return tasks.stream().anyMatch(task -> task.method().equals(Method.EXACT));
  }

  boolean hasNativeRows() {
    return tasks.stream().anyMatch(task -> !task.method().equals(Method.EXACT));
  }

  void write(Path file) throws IOException {
    try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.writeDouble(settings.timeLimit());
      out.writeInt(settings.threads());
      out.writeBoolean(settings.literal());
      out.writeUTF(settings.lpBackend());
      out.writeUTF(settings.mipBackend());
      out.writeLong(settings.seed());
      out.writeInt(slots);
      out.writeInt(nodes);
      out.writeBoolean(sharing);
      out.writeInt(tasks.size());
      for (Task task : tasks) {
        for (double limit : task.limits()) {
          out.writeDouble(limit);
        }
        out.writeUTF(task.instanceFile());
        out.writeUTF(task.startFile());
        out.writeUTF(task.method().model());
        out.writeUTF(task.method().stage().name());
      }
    }
  }

  static WorkOrder read(Path file) throws IOException {
    try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      Settings settings =
          new Settings(
              in.readDouble(),
              in.readInt(),
              in.readBoolean(),
              in.readUTF(),
              in.readUTF(),
              in.readLong());
      int slots = in.readInt();
      int nodes = in.readInt();
      boolean sharing = in.readBoolean();
      List<Task> tasks = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        List<Double> limits = new ArrayList<>();
        while (limits.size() < LimitWords.SWEEPABLE.size()) {
          limits.add(in.readDouble());
        }
        tasks.add(
            new Task(
                in.readUTF(),
                limits,
                in.readUTF(),
                new Method(in.readUTF(), Stage.valueOf(in.readUTF()))));
      }
      return new WorkOrder(settings, slots, nodes, sharing, tasks);
    }
  }
}
