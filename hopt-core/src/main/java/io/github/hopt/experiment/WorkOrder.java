package io.github.hopt.experiment;

import java.util.List;

/** What one worker is to do. */
record WorkOrder(Settings settings, int threads, List<Task> tasks) {
  static final String FILE = "order.json";

  /** One row, and the name of its instance's file in the scratch folder. */
  record Task(RowKey row, String instanceFile) {}

  boolean hasExactRows() {
    return tasks.stream().anyMatch(task -> task.row().method().equals(Method.EXACT));
  }
}
