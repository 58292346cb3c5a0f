package io.github.hopt.experiment.internal.worker;

import io.github.hopt.problem.Result;
import org.jspecify.annotations.Nullable;

/**
 * One entry of the file through which the worker reports. Standard output would not do: native
 * solvers print there.
 *
 * @param task the task's place in the order
 */
public record WorkerEvent(Kind kind, int task, @Nullable Result result, double seconds) {
  static final String FILE = "events";

  public enum Kind {
    /** The solvers are loaded. */
    READY,
    /** The formulations did not load, for the reason in the result. */
    REFUSED,
    /** The native solvers did not load, for the reason in the result. */
    NO_NATIVE_CODE,
    /** A thread is reading the task's instance. */
    TAKEN,
    /** The task's clock has started. */
    STARTED,
    IMPROVED,
    FINISHED
  }

  static WorkerEvent of(Kind kind, int task) {
    return new WorkerEvent(kind, task, null, 0);
  }
}
