package io.github.hopt.exact.internal.limit;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.exact.internal.model.ArcValue;
import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.MoveTest;
import io.github.hopt.exact.internal.model.NodeValue;
import io.github.hopt.exact.internal.model.SideLimit;
import io.github.hopt.exact.internal.model.SideRow;
import io.github.hopt.exact.internal.model.Trees;
import io.github.hopt.problem.Limit;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;

/** No arc carries more {@link NodeValue#DEMAND} than its capacity. */
public record LoadLimit() implements SideLimit {
  @Override
  public String label() {
    return Limit.CAPACITY.label();
  }

  @Override
  public boolean holds(CoreProblem problem, int[] parents) {
    int[] order = Trees.preorder(problem, parents);
    double[] loads = new double[parents.length];
    for (int k = order.length - 1; k > 0; k--) {
      int node = order[k];
      loads[node] += demand(problem, parents[node], node);
      if (loads[node] > capacity(problem, parents[node], node)) {
        return false;
      }
      loads[parents[node]] += loads[node];
    }
    return true;
  }

  @Override
  public Optional<MoveTest> moveTest(CoreProblem problem, int[] parents) {
    return Optional.of(new Loads(problem, parents));
  }

  @Override
  public boolean allowsShortcut(CoreProblem problem, int rootArc) {
    int root = problem.tail(rootArc);
    return problem.value(ArcValue.IS_LINK, rootArc) > 0
        && !problem.mayBeRoot(problem.head(rootArc))
        && (root == problem.root()
            || Double.isInfinite(problem.value(ArcValue.CAPACITY, problem.root(), root)))
        && problem.value(ArcValue.CAPACITY, rootArc)
            >= problem.value(NodeValue.CAPACITY, problem.head(rootArc));
  }

  @Override
  public void separate(CoreProblem problem, double[] flow, double least, Consumer<SideRow> rows) {
    new CapacityCuts(problem, flow, least, rows).separate();
  }

  /** What the head adds to the load if it hangs on this arc. */
  static double demand(CoreProblem problem, int tail, int head) {
    return problem.isLink(tail, head) ? problem.value(NodeValue.DEMAND, head) : 0;
  }

  static double capacity(CoreProblem problem, int tail, int head) {
    double own = problem.value(ArcValue.CAPACITY, tail, head);
    return problem.isLink(tail, head)
        ? Math.min(own, problem.value(NodeValue.CAPACITY, head))
        : own;
  }

  private static final class Loads implements MoveTest {
    private final CoreProblem problem;
    private final int[] parents;
    // By node, the load from its children, and the most that its arc leaves for that.
    private final double[] below;
    private final double[] room;
    private int overfull;

    Loads(CoreProblem problem, int[] parents) {
      this.problem = problem;
      this.parents = parents;
      below = new double[parents.length];
      room = new double[parents.length];
      clear();
    }

    @Override
    public void clear() {
      Arrays.fill(below, 0);
      Arrays.fill(room, Double.POSITIVE_INFINITY);
      overfull = 0;
    }

    @Override
    public void linked(int node, int sign) {
      double own = demand(problem, parents[node], node);
      overfull -= below[node] > room[node] ? 1 : 0;
      room[node] =
          sign > 0 ? capacity(problem, parents[node], node) - own : Double.POSITIVE_INFINITY;
      overfull += below[node] > room[node] ? 1 : 0;
      double change = sign * (below[node] + own);
      for (int above = parents[node]; above != NONE && change != 0; above = parents[above]) {
        overfull -= below[above] > room[above] ? 1 : 0;
        below[above] += change;
        overfull += below[above] > room[above] ? 1 : 0;
      }
    }

    @Override
    public boolean holds() {
      return overfull == 0;
    }

    @Override
    public double load(int node) {
      return below[node] + problem.value(NodeValue.DEMAND, node);
    }

    @Override
    public boolean allows(int tail, int head, boolean first, double load) {
      return load - problem.value(NodeValue.DEMAND, head) + demand(problem, tail, head)
          <= capacity(problem, tail, head);
    }

    @Override
    public boolean carries(int node, double load) {
      for (int above = node; above != NONE; above = parents[above]) {
        if (below[above] + load > room[above]) {
          return false;
        }
      }
      return true;
    }
  }
}
