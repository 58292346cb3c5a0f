package io.github.hopt.exact.internal.transform;

import io.github.hopt.problem.Instance;
import java.util.List;

/**
 * How a free root, or the centre under a diameter, is settled, so that what is left has given or
 * priced roots.
 *
 * @param nodes the root, or the two ends of the central link; empty if any number may be roots
 * @param excluded nodes that the tree leaves out
 * @param penalty without nodes, what each root costs on top. That of one centre is refunded, so the
 *     forest's optimum bounds the instance's
 */
public record Centre(List<Integer> nodes, List<Integer> excluded, double penalty) {
  /** For an instance whose roots are given or priced already. */
  public static final Centre AS_GIVEN = penalised(0);

  public static Centre at(int first, int second) {
    return new Centre(first == second ? List.of(first) : List.of(first, second), List.of(), 0);
  }

  public static Centre penalised(double penalty) {
    return new Centre(List.of(), List.of(), penalty);
  }

  /** The number of nodes in a centre: two under an odd diameter. */
  public static int size(Instance instance) {
    return instance.limitsDiameter() && instance.hops() < instance.graph().nodeCount() - 1
        ? 1 + instance.hops() % 2
        : 1;
  }
}
