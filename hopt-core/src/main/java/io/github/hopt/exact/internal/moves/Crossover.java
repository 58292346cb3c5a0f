package io.github.hopt.exact.internal.moves;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.PathLimit;
import io.github.hopt.exact.internal.state.WorkBudget;
import io.github.hopt.internal.collect.DisjointSets;
import io.github.hopt.internal.collect.DoubleList;
import io.github.hopt.internal.collect.Groups;
import io.github.hopt.internal.collect.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Combines two trees. They differ in many separate places, and the better tree takes over each
 * place in which the other is cheaper, if the limits allow it.
 */
public final class Crossover {
  private final CoreProblem problem;
  private final LinkedTree tree;
  private final IntList walk = new IntList();
  private final DoubleList walkDepths = new DoubleList();
  private long work;

  private Crossover(CoreProblem problem, int[] start) {
    this.problem = problem;
    tree = new LinkedTree(start.length);
    tree.load(start);
  }

  /** Both trees must be feasible, and a node outside costs its worth. */
  public static int[] of(
      CoreProblem problem, int[] first, int[] second, double[] worth, WorkBudget work) {
    double[] lead = new double[first.length];
    Arrays.setAll(
        lead,
        node ->
            first[node] == second[node]
                ? 0
                : objective(problem, second, node, worth) - objective(problem, first, node, worth));
    double sign = Arrays.stream(lead).sum() >= 0 ? 1 : -1;
    int[] base = sign > 0 ? first : second;
    int[] donor = sign > 0 ? second : first;
    Crossover crossover = new Crossover(problem, base);
    Groups places = placesOfDifference(base, donor);
    for (int place = 0; place < base.length && !work.charge(10 + crossover.work); place++) {
      crossover.work = 0;
      int[] nodes =
          Arrays.copyOfRange(places.members(), places.first()[place], places.first()[place + 1]);
      if (nodes.length > 0
          && sign * Arrays.stream(nodes).mapToDouble(node -> lead[node]).sum() < 0) {
        crossover.copy(nodes, donor);
        if (!crossover.keepsLimits(nodes)) {
          crossover.copy(nodes, base);
        }
      }
    }
    return crossover.tree.parent;
  }

  /** The nodes with two different parents, grouped by the links between them. */
  private static Groups placesOfDifference(int[] base, int[] donor) {
    int[] differing =
        IntStream.range(0, base.length).filter(node -> base[node] != donor[node]).toArray();
    DisjointSets places = new DisjointSets(base.length);
    for (int node : differing) {
      for (int parent : new int[] {base[node], donor[node]}) {
        if (parent != NONE && base[parent] != donor[parent]) {
          places.unite(node, parent);
        }
      }
    }
    return Groups.of(differing, places::find, base.length);
  }

  private static double objective(CoreProblem problem, int[] parents, int node, double[] worth) {
    return parents[node] == NONE ? worth[node] : problem.cost(parents[node], node);
  }

  private void copy(int[] nodes, int[] parents) {
    for (int node : nodes) {
      tree.move(node, parents[node]);
    }
  }

  private boolean keepsLimits(int[] moved) {
    for (PathLimit limit : problem.pathLimits()) {
      for (int start : moved) {
        if (tree.parent[start] != NONE && !fits(limit, start)) {
          return false;
        }
      }
    }
    work += problem.ignoresShape() ? 0 : 100L * tree.parent.length;
    return problem.sideLimits().stream()
        .allMatch(limit -> limit.ignoresShape() || limit.holds(problem, tree.parent));
  }

  private boolean fits(PathLimit limit, int top) {
    double topDepth = 0;
    // Brent's method finds a cycle without a mark on the nodes.
    for (int node = top, seen = top, steps = 1; node != problem.root(); steps++) {
      topDepth += limit.weight(tree.parent[node], node);
      node = tree.parent[node];
      work++;
      if (node == seen) {
        return false;
      }
      seen = Integer.bitCount(steps) == 1 ? node : seen;
    }
    walk.clear();
    walkDepths.clear();
    walk.add(top);
    walkDepths.add(topDepth);
    for (int next = 0; next < walk.size() && problem.limitsPaths(); next++) {
      int node = walk.get(next);
      if (walkDepths.get(next) > limit.deepest(node)) {
        return false;
      }
      for (int child = tree.firstChild[node]; child != NONE; child = tree.nextSibling[child]) {
        walk.add(child);
        walkDepths.add(walkDepths.get(next) + limit.weight(node, child));
        work += 3;
      }
    }
    return true;
  }
}
