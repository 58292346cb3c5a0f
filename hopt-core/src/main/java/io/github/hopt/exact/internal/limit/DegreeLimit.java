package io.github.hopt.exact.internal.limit;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.exact.internal.model.ArcValue;
import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.MoveTest;
import io.github.hopt.exact.internal.model.NodeValue;
import io.github.hopt.exact.internal.model.SideLimit;
import io.github.hopt.exact.internal.model.SideRow;
import io.github.hopt.problem.Limit;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** No node has more links than its {@link NodeValue#MAX_DEGREE}. */
public record DegreeLimit() implements SideLimit {
  @Override
  public String label() {
    return Limit.MAX_DEGREE.label();
  }

  @Override
  public boolean holds(CoreProblem problem, int[] parents) {
    Degrees degrees = new Degrees(problem, parents);
    IntStream.range(0, parents.length)
        .filter(node -> parents[node] != NONE)
        .forEach(node -> degrees.linked(node, 1));
    return degrees.holds();
  }

  @Override
  public Optional<MoveTest> moveTest(CoreProblem problem, int[] parents) {
    return Optional.of(new Degrees(problem, parents));
  }

  @Override
  public boolean allowsShortcut(CoreProblem problem, int rootArc) {
    return Double.isInfinite(problem.value(NodeValue.MAX_DEGREE, problem.tail(rootArc)))
        && (problem.value(ArcValue.IS_LINK, rootArc) == 0
            || !problem.mayBeRoot(problem.head(rootArc)));
  }

  @Override
  public void separate(CoreProblem problem, double[] flow, double least, Consumer<SideRow> rows) {
    double[] slack = new double[problem.nodeCount()];
    for (int arc = 0; arc < flow.length; arc++) {
      if (flow[arc] > 0) {
        slack[problem.tail(arc)] +=
            flow[arc] * Star.of(problem, problem.tail(arc)).coefficient(problem, arc, true, false);
        slack[problem.head(arc)] +=
            flow[arc] * Star.of(problem, problem.head(arc)).coefficient(problem, arc, false, true);
      }
    }
    for (int node = 0; node < slack.length; node++) {
      Star row = Star.of(problem, node);
      if (Double.isFinite(row.most) && slack[node] < row.rightHandSide() - least) {
        rows.accept(row);
      }
    }
  }

  /** The links at a node are at most its limit times its share in the tree. */
  private record Star(int node, double most, boolean isRoot) implements SideRow {
    static Star of(CoreProblem problem, int node) {
      return new Star(node, problem.value(NodeValue.MAX_DEGREE, node), node == problem.root());
    }

    @Override
    public int[] nodes() {
      return new int[] {node};
    }

    @Override
    public double rightHandSide() {
      return isRoot ? -most : 0;
    }

    @Override
    public double coefficient(CoreProblem problem, int arc, boolean fromInside, boolean toInside) {
      return (toInside ? most : 0) - problem.value(ArcValue.IS_LINK, arc);
    }
  }

  private static final class Degrees implements MoveTest {
    private final CoreProblem problem;
    private final int[] parents;
    private final double[] spare;
    private int overfull;

    Degrees(CoreProblem problem, int[] parents) {
      this.problem = problem;
      this.parents = parents;
      spare = new double[parents.length];
      clear();
    }

    @Override
    public void clear() {
      Arrays.setAll(spare, node -> problem.value(NodeValue.MAX_DEGREE, node));
      overfull = 0;
    }

    @Override
    public void linked(int node, int sign) {
      if (problem.isLink(parents[node], node)) {
        add(node, sign);
        add(parents[node], sign);
      }
    }

    private void add(int node, int links) {
      overfull -= spare[node] < 0 ? 1 : 0;
      spare[node] -= links;
      overfull += spare[node] < 0 ? 1 : 0;
    }

    @Override
    public boolean holds() {
      return overfull == 0;
    }

    @Override
    public boolean hasRoom(int node) {
      return spare[node] >= 1;
    }

    @Override
    public boolean allows(int tail, int head, boolean first, double load) {
      int needed = parents[tail] != NONE || problem.mayBeRoot(tail) ? 1 : 2;
      return (spare[tail] >= needed && (!first || spare[head] >= 1)) || !problem.isLink(tail, head);
    }
  }
}
