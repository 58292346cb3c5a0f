package io.github.hopt.experiment.internal.worker;

import com.google.gson.Gson;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
    Files.writeString(file, new Gson().toJson(this));
  }

  static WorkOrder read(Path file) throws IOException {
    return new Gson().fromJson(Files.readString(file), WorkOrder.class);
  }
}
