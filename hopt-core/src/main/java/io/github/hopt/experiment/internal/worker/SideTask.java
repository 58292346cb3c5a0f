package io.github.hopt.experiment.internal.worker;

import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Tree;
import java.io.IOException;
import java.io.Serializable;
import java.util.Optional;

/** Work for a worker JVM that gives no row, such as a proof. It travels there serialised. */
public interface SideTask<A extends Serializable> extends Serializable {
  /**
   * What a task works on.
   *
   * @param tree a solution of the instance
   * @param bytes its share of the heap
   */
  record Given(Optional<Instance> instance, Optional<Tree> tree, long bytes) {}

  /** Runs in the worker. A {@link HoptException} is passed back as the task's failure. */
  A run(Given given) throws IOException;
}
