package io.github.hopt.exact.internal.moves;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.MoveTest;
import io.github.hopt.exact.internal.model.SideLimit;
import io.github.hopt.exact.internal.model.Trees;
import io.github.hopt.internal.collect.DoubleList;
import io.github.hopt.internal.collect.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A tree that is taken apart and put together in trials, each of which is kept or undone. Within a
 * trial, subtrees may float. The work of a trial does not grow with the tree.
 */
final class TrialTree {
  final LinkedTree links;
  final int[] parent;
  final double[] linkCost;
  final PathState[] paths;
  final MoveTest[] tests;

  /** The names of the limits on paths, and then of the tests. */
  final List<String> limitNames = new ArrayList<>();

  /** The tops of the floating subtrees, and nodes that once were such in this trial. */
  final IntList floating = new IntList();

  /** How many nodes the trial has taken out. */
  int removed;

  long work;

  private final CoreProblem problem;
  private final double[] worth;
  private final boolean[] isTop;
  private final IntList moves = new IntList();
  private final DoubleList oldCosts = new DoubleList();
  private double change;

  /** A node outside the tree loses its worth, which its owner may change between trials. */
  TrialTree(CoreProblem problem, double[] worth) {
    this.problem = problem;
    this.worth = worth;
    links = new LinkedTree(worth.length);
    parent = links.parent;
    linkCost = new double[worth.length];
    isTop = new boolean[worth.length];
    paths =
        problem.pathLimits().stream()
            .map(limit -> new PathState(limit, links, isTop))
            .toArray(PathState[]::new);
    problem.pathLimits().forEach(limit -> limitNames.add(limit.kind.sum.limit().label()));
    List<MoveTest> found = new ArrayList<>();
    for (SideLimit limit : problem.sideLimits()) {
      limit.moveTest(problem, parent).ifPresent(found::add);
      if (paths.length + found.size() > limitNames.size()) {
        limitNames.add(limit.label());
      }
    }
    tests = found.toArray(MoveTest[]::new);
  }

  /** Takes over as much of a tree, from the top down, as keeps the limits. */
  void load(int[] parents) {
    int[] order = Trees.preorder(problem, parents);
    links.load(Trees.rootOnly(problem));
    Arrays.fill(linkCost, 0);
    Arrays.stream(paths).forEach(path -> path.clear(problem.root()));
    Arrays.stream(tests).forEach(MoveTest::clear);
    for (int k = 1; k < order.length; k++) {
      int node = order[k];
      double cost = problem.cost(parents[node], node);
      if (holds(parents[node]) && Double.isFinite(cost)) {
        hang(node, parents[node]);
        boolean fits = passesTests();
        for (PathState path : paths) {
          fits &= path.place(node, parents[node]);
        }
        linkCost[node] = fits ? cost : 0;
        if (!fits) {
          hang(node, NONE);
          Arrays.stream(paths).forEach(path -> path.unplace(node));
        }
      }
    }
    for (PathState path : paths) {
      for (int k = order.length - 1; k > 0; k--) {
        if (parent[order[k]] != NONE) {
          path.passRoomUp(order[k]);
        }
      }
    }
    work += 20L * parents.length;
  }

  long takeWork() {
    long done = work;
    work = 0;
    for (PathState path : paths) {
      done += path.work;
      path.work = 0;
    }
    return done;
  }

  /** Whether the node is in the tree, or floats. */
  boolean holds(int node) {
    return parent[node] != NONE || isTop[node] || node == problem.root();
  }

  boolean isTop(int node) {
    return isTop[node];
  }

  boolean passesTests() {
    for (MoveTest test : tests) {
      if (!test.holds()) {
        return false;
      }
    }
    return true;
  }

  boolean mayCut(int node) {
    for (MoveTest test : tests) {
      if (!test.mayCut(node)) {
        return false;
      }
    }
    return true;
  }

  /** What the trial has added to the objective. Floating nodes count as reached. */
  double change() {
    return change;
  }

  /** Lets the node float, with its subtree if it is held. */
  void cut(int node) {
    link(node, NONE, 0);
    isTop[node] = true;
    floating.add(node);
  }

  /** Hangs the node, with its subtree if it is held, on a parent. */
  void link(int node, int newParent, double cost) {
    change += cost - linkCost[node] - (holds(node) ? 0 : worth[node]);
    oldCosts.add(linkCost[node]);
    moves.add(node);
    moves.add(parent[node]);
    move(node, newParent, cost);
    work += 8 + 16L * tests.length;
  }

  private void move(int node, int newParent, double cost) {
    hang(node, newParent);
    linkCost[node] = cost;
    isTop[node] = false;
    for (PathState path : paths) {
      path.moved(node);
    }
  }

  private void hang(int node, int newParent) {
    for (int k = 0; k < tests.length && parent[node] != NONE; k++) {
      tests[k].linked(node, -1);
    }
    links.move(node, newParent);
    for (int k = 0; k < tests.length && newParent != NONE; k++) {
      tests[k].linked(node, 1);
    }
  }

  /** Takes a held node out. Its children must follow, or float. */
  void remove(int node) {
    link(node, NONE, 0);
    change += worth[node];
    removed++;
  }

  /** After the node has lost a child: removes the path that leads nowhere, and renews rooms. */
  void tidyAbove(int start) {
    int node = start;
    while (node != NONE && holds(node) && links.firstChild[node] == NONE && worth[node] == 0) {
      int above = parent[node];
      remove(node);
      node = above;
    }
    for (PathState path : paths) {
      path.renewRoomsAbove(node);
    }
  }

  /** Removes a top that only passes on to one child, and so on. Returns the new top. */
  int trimTop(int start) {
    int top = start;
    while (worth[top] == 0
        && links.firstChild[top] != NONE
        && links.nextSibling[links.firstChild[top]] == NONE) {
      int child = links.firstChild[top];
      cut(child);
      remove(top);
      top = child;
    }
    return top;
  }

  /** Keeps the trial, in which nothing may float any more. */
  void keep() {
    for (PathState path : paths) {
      path.keep(moves);
    }
    endTrial();
  }

  void undo() {
    for (int k = moves.size() - 2; k >= 0; k -= 2) {
      move(moves.get(k), moves.get(k + 1), oldCosts.get(k / 2));
    }
    for (PathState path : paths) {
      path.undo();
    }
    endTrial();
  }

  private void endTrial() {
    moves.clear();
    oldCosts.clear();
    floating.clear();
    change = 0;
    removed = 0;
  }
}
