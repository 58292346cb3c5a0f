package io.github.hopt.testing;

import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Links;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The optimum of a tiny instance under any limits, by trying every link above every node. It reads
 * the attributes as they were given, and uses neither the transformations nor the checker.
 */
public final class AllDesigns {
  private static final double ROUNDING = 1e-9;

  /** A way to hold a node: on a link, as a root, or not at all. */
  private record Choice(
      int parent, int link, double cost, double length, double availability, double capacity) {
    static Choice without(int parent) {
      return new Choice(parent, -1, 0, 0, 1, Double.POSITIVE_INFINITY);
    }
  }

  private final Instance instance;
  private final Links links;
  private final List<List<Choice>> choices = new ArrayList<>();
  private final Choice[] chosen;
  private final int[] parents;
  private double best = Double.NaN;

  private AllDesigns(Instance instance) {
    this.instance = instance;
    links = instance.graph().links();
    parents = new int[instance.graph().nodeCount()];
    chosen = new Choice[parents.length];
    IntStream.range(0, parents.length).forEach(node -> choices.add(choices(node)));
  }

  /** The optimal objective value; empty if there is no tree. */
  public static OptionalDouble optimum(Instance instance) {
    AllDesigns search = new AllDesigns(instance);
    search.choose(0);
    return Double.isNaN(search.best) ? OptionalDouble.empty() : OptionalDouble.of(search.best);
  }

  private List<Choice> choices(int node) {
    List<Choice> found = new ArrayList<>();
    if (instance.mayBeRoot(node)) {
      found.add(Choice.without(AllForests.ROOT));
    }
    if (!instance.isTerminal(node)) {
      found.add(Choice.without(AllForests.OUTSIDE));
    }
    Graph graph = instance.graph();
    for (int parent = 0; parent < parents.length && !instance.isRoot(node); parent++) {
      boolean listed = parent == node;
      for (int link = 0; link < links.count() && parent != node; link++) {
        boolean forwards = links.first(link) == parent && links.second(link) == node;
        if (forwards
            || (links.first(link) == node
                && links.second(link) == parent
                && !links.isOneWay(link))) {
          listed = true;
          double price = links.value(Attribute.LINK_COST, link);
          double length = links.value(Attribute.LENGTH, link);
          if (!status(link).equals("blocked")) {
            found.add(
                new Choice(
                    parent,
                    link,
                    List.of("existing", "kept").contains(status(link)) ? 0 : price,
                    Double.isNaN(length) ? price : length,
                    links.value(Attribute.AVAILABILITY, link),
                    links.value(Attribute.LINK_CAPACITY, link)));
          }
        }
      }
      if (!listed && graph.metric().isPresent()) {
        double length =
            graph
                .metric()
                .get()
                .distance(graph.coordinates().get(parent), graph.coordinates().get(node));
        found.add(
            new Choice(
                parent, -1, graph.tariff().cost(length), length, 1, Double.POSITIVE_INFINITY));
      }
    }
    return found;
  }

  private String status(int link) {
    return Attribute.STATUS.words().get((int) links.value(Attribute.STATUS, link));
  }

  private void choose(int node) {
    if (node == parents.length) {
      double value = value();
      if (Double.isNaN(best) || (instance.problem().maximizes() ? value > best : value < best)) {
        best = value;
      }
      return;
    }
    for (Choice choice : choices.get(node)) {
      chosen[node] = choice;
      parents[node] = choice.parent;
      if (choice.parent < 0
          || choice.parent > node
          || (parents[choice.parent] != node && parents[choice.parent] != AllForests.OUTSIDE)) {
        choose(node + 1);
      }
    }
  }

  private double value() {
    double cost = instance.fixedCost();
    double lost = 0;
    double revenue = 0;
    int roots = 0;
    int[] degrees = new int[parents.length];
    double[] loads = new double[parents.length];
    for (int node = 0; node < parents.length; node++) {
      int parent = parents[node];
      if (parent == AllForests.OUTSIDE) {
        lost += instance.prize(node);
        continue;
      }
      if (!walkUp(node, loads)
          || (parent >= 0 && !instance.isRelay(parent) && parents[parent] != AllForests.ROOT)) {
        return Double.NaN;
      }
      if (parent >= 0) {
        degrees[node]++;
        degrees[parent]++;
      }
      roots += parent < 0 ? 1 : 0;
      cost += instance.nodeCost(node) + (parent < 0 ? instance.rootCost(node) : chosen[node].cost);
      revenue += instance.revenue(node);
    }
    for (int node = 0; node < parents.length; node++) {
      double onLink =
          parents[node] < 0
              ? Double.POSITIVE_INFINITY
              : Math.min(instance.limit(Limit.CAPACITY), chosen[node].capacity);
      if (degrees[node]
              > Math.min(
                  instance.limit(Limit.MAX_DEGREE), instance.value(Attribute.MAX_DEGREE, node))
          || loads[node]
              > Math.min(onLink, instance.value(Attribute.NODE_CAPACITY, node)) + ROUNDING) {
        return Double.NaN;
      }
    }
    for (int link = 0; link < links.count(); link++) {
      if (List.of("required", "kept").contains(status(link))
          && chosen[links.first(link)].link != link
          && chosen[links.second(link)].link != link) {
        return Double.NaN;
      }
    }
    if (cost > instance.spendable()
        || ((instance.hasAnyRoot() || instance.limitsDiameter()) && roots > 1)
        || (instance.limitsDiameter() && !AllForests.allPathsAreAllowed(instance, parents))) {
      return Double.NaN;
    }
    return instance.problem().maximizes() ? revenue : cost + lost;
  }

  /** Puts the node's demand on its path, and says whether that is one and keeps the limits. */
  private boolean walkUp(int node, double[] loads) {
    double demand = instance.value(Attribute.DEMAND, node);
    if (Double.isNaN(demand)) {
      demand =
          parents[node] >= 0
                  && (instance.isTerminal(node) || instance.value(Attribute.PRIZE, node) > 0)
              ? 1
              : 0;
    }
    int hops = 0;
    double length = 0;
    double availability = 1;
    int top = node;
    for (loads[top] += demand; parents[top] >= 0 && hops <= parents.length; loads[top] += demand) {
      hops++;
      length += chosen[top].length;
      availability *= chosen[top].availability;
      top = parents[top];
    }
    return parents[top] == AllForests.ROOT
        && hops <= instance.maxHops(node)
        && length
            <= Math.min(
                    instance.limit(Limit.MAX_LENGTH), instance.value(Attribute.MAX_LENGTH, node))
                + ROUNDING
        && availability >= instance.limit(Limit.MIN_AVAILABILITY) - ROUNDING;
  }
}
