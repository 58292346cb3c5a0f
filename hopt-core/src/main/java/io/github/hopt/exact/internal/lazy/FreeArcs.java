package io.github.hopt.exact.internal.lazy;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.exact.internal.model.CoreBuilder;
import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.Trees;
import io.github.hopt.internal.collect.MinHeap;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The arcs that the flat ascent has paid for in full. They show whether a limit binds. */
public final class FreeArcs {
  private final CoreProblem free;

  FreeArcs(CoreProblem problem, ResidualArcs arcs) {
    CoreBuilder builder = problem.withoutArcs();
    for (int head = 0; head < problem.nodeCount(); head++) {

      int[] row = arcs.rows[arcs.layers.first[head]];
      for (int k = 0; row != null && k < row.length; k += 2) {
        if (row[k + 1] == 0) {
          builder.copyArc(problem, arcs.layers.node[row[k]], head);
        }
      }
    }
    free = builder.build();
  }

  /** Prim's tree on them. If all nodes are required and no limit binds, it is the best tree. */
  public int[] tree() {
    int[] parents = Trees.rootOnly(free);
    double[] cheapest = new double[parents.length];
    Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
    MinHeap frontier = new MinHeap();
    frontier.push(0, free.root());
    while (!frontier.isEmpty()) {
      int tail = frontier.pop();
      if (cheapest[tail] >= 0) {
        cheapest[tail] = -1;
        for (int k = free.outArcs().first()[tail]; k < free.outArcs().first()[tail + 1]; k++) {
          int arc = free.outArcs().members()[k];
          if (free.cost(arc) < cheapest[free.head(arc)]) {
            cheapest[free.head(arc)] = free.cost(arc);
            parents[free.head(arc)] = tail;
            frontier.push(free.cost(arc), free.head(arc));
          }
        }
      }
    }
    return parents;
  }

  /** Whether they reach each wanted node within its limits, if they reach it at all. */
  public boolean fitLimits() {
    int[] anyhow = tree();

    return IntStream.range(0, anyhow.length)
        .noneMatch(
            node ->
                free.isWanted(node)
                    && anyhow[node] != NONE
                    && !free.pathLimits().stream().allMatch(limit -> limit.reaches(node)));
  }
}
