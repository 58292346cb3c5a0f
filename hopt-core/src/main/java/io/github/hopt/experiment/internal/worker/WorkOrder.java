package io.github.hopt.experiment.internal.worker;

import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Settings;
import io.github.hopt.experiment.Stage;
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
 * What one worker is to do.
 *
 * @param slots the most tasks that are solved side by side
 * @param nodes the size of the largest network
 * @param sharing whether tasks share trees, bounds and the idle cores of {@code settings}
 */
public record WorkOrder(
    Settings settings, int slots, int nodes, boolean sharing, List<Task> tasks) {
  static final String FILE = "order";

  /** One solve. Its instance is in that file of the run's temporary folder. */
  public record Task(String instanceFile, int hops, Method method) {}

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
        out.writeUTF(task.instanceFile());
        out.writeInt(task.hops());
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
        tasks.add(
            new Task(
                in.readUTF(), in.readInt(), new Method(in.readUTF(), Stage.valueOf(in.readUTF()))));
      }
      return new WorkOrder(settings, slots, nodes, sharing, tasks);
    }
  }
}
