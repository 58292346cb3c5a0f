package io.github.hopt.exact.internal.moves;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import java.util.Arrays;

/** Parents and children of a forest, where moving a node takes constant time. */
public final class LinkedTree {
  final int[] parent;
  public final int[] firstChild;
  public final int[] nextSibling;
  private final int[] previousSibling;

  public LinkedTree(int nodeCount) {
    parent = new int[nodeCount];
    firstChild = new int[nodeCount];
    nextSibling = new int[nodeCount];
    previousSibling = new int[nodeCount];
  }

  public void load(int[] parents) {
    Arrays.fill(parent, NONE);
    Arrays.fill(firstChild, NONE);
    for (int node = 0; node < parents.length; node++) {
      move(node, parents[node]);
    }
  }

  /** Hangs the node on another parent, or on {@code NONE}. */
  void move(int node, int newParent) {
    if (parent[node] != NONE) {
      int before = previousSibling[node];
      int after = nextSibling[node];
      if (before == NONE) {
        firstChild[parent[node]] = after;
      } else {
        nextSibling[before] = after;
      }
      if (after != NONE) {
        previousSibling[after] = before;
      }
    }
    parent[node] = newParent;
    if (newParent != NONE) {
      int after = firstChild[newParent];
      nextSibling[node] = after;
      previousSibling[node] = NONE;
      if (after != NONE) {
        previousSibling[after] = node;
      }
      firstChild[newParent] = node;
    }
  }

  /** The top and the nodes below it, each after its parent. */
  int[] downFrom(int top) {
    int[] order = new int[parent.length];
    int count = 0;
    order[count++] = top;
    for (int next = 0; next < count; next++) {
      for (int child = firstChild[order[next]]; child != NONE; child = nextSibling[child]) {
        order[count++] = child;
      }
    }
    return Arrays.copyOf(order, count);
  }
}
