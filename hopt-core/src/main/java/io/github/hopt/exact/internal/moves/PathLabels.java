package io.github.hopt.exact.internal.moves;

import java.util.Arrays;

/**
 * The paths of one search for a way back to the tree. A label is a node, the cost so far, the load
 * that the path has taken on, and for each limit on paths the deepest that the node may lie.
 */
final class PathLabels {
  int[] node = new int[64];
  int[] before = new int[64];
  double[] cost = new double[64];

  /** The cost of the arc from this label's node down to that of the label before. */
  double[] link = new double[64];

  double[] load = new double[64];
  int count;

  private final int limits;
  private double[] rooms;

  PathLabels(int limits) {
    this.limits = limits;
    rooms = new double[64 * limits];
  }

  double room(int label, int limit) {
    return rooms[label * limits + limit];
  }

  int add(int at, int from, double[] itsRooms, double itsCost, double itsLink, double itsLoad) {
    if (count == node.length) {
      node = Arrays.copyOf(node, 2 * count);
      before = Arrays.copyOf(before, 2 * count);
      cost = Arrays.copyOf(cost, 2 * count);
      link = Arrays.copyOf(link, 2 * count);
      load = Arrays.copyOf(load, 2 * count);
      rooms = Arrays.copyOf(rooms, 2 * count * limits);
    }
    node[count] = at;
    before[count] = from;
    cost[count] = itsCost;
    link[count] = itsLink;
    load[count] = itsLoad;
    for (int limit = 0; limit < limits; limit++) {
      rooms[count * limits + limit] = itsRooms[limit];
    }
    return count++;
  }
}
