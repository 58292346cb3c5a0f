package io.github.hopt.io.internal.network;

import io.github.hopt.internal.collect.DoubleList;
import io.github.hopt.internal.collect.IntList;
import io.github.hopt.io.internal.columns.LinkValues;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Point;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The links as a file lists them, each by itself and with its line. An attribute that none has
 * takes no memory.
 */
final class ListedLinks {
  /** Link i leads from the node at 2i to the one at 2i + 1. */
  IntList ends = new IntList();

  final BitSet twoWay = new BitSet();
  final Map<Integer, List<Point>> courses = new HashMap<>();
  private final IntList lines = new IntList();
  private final DoubleList costs = new DoubleList();
  private final DoubleList reverseCosts = new DoubleList();
  private final Map<Attribute, DoubleList> attributes = new HashMap<>();

  int add(int from, int to, LinkValues values) {
    ends.add(from);
    ends.add(to);
    if (values.reverseCost() != Double.POSITIVE_INFINITY) {
      append(reverseCosts, values.reverseCost(), Double.POSITIVE_INFINITY);
    }
    for (Map.Entry<Attribute, Double> given : values.attributes().entrySet()) {
      append(
          attributes.computeIfAbsent(given.getKey(), first -> new DoubleList()),
          given.getValue(),
          Double.NaN);
    }
    costs.add(values.cost());
    lines.add((int) values.line());
    return count() - 1;
  }

  private void append(DoubleList column, double value, double none) {
    while (column.size() < count()) {
      column.add(none);
    }
    column.add(value);
  }

  boolean hasReverseCosts() {
    return reverseCosts.size() > 0;
  }

  int count() {
    return lines.size();
  }

  LinkValues values(int link) {
    Map<Attribute, Double> given = attributes.isEmpty() ? Map.of() : new HashMap<>();
    attributes.forEach(
        (attribute, column) -> {
          if (link < column.size() && !Double.isNaN(column.get(link))) {
            given.put(attribute, column.get(link));
          }
        });
    return new LinkValues(
        lines.get(link),
        costs.get(link),
        link < reverseCosts.size() ? reverseCosts.get(link) : Double.POSITIVE_INFINITY,
        given);
  }
}
