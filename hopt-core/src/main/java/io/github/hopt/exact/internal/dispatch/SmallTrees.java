package io.github.hopt.exact.internal.dispatch;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Design;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Tree;
import io.github.hopt.problem.internal.path.PathSum;
import io.github.hopt.problem.internal.path.Reach;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The trees without an inner node, which under a diameter need have no centre that relays. */
final class SmallTrees {
  private SmallTrees() {}

  /**
   * Offers the best lone node, the best link, and building nothing, as far as those are allowed.
   */
  static void offer(BestKnown best) {
    Instance instance = best.instance;
    Graph graph = instance.graph();
    int[] targets = new Reach(instance, List.of(PathSum.HOPS)).targets().limit(3).toArray();
    if (targets.length > 2) {
      return;
    }
    int[] richestFirst =
        IntStream.range(0, graph.nodeCount())
            .boxed()
            .sorted(Comparator.comparingDouble(node -> -gain(instance, node)))
            .mapToInt(node -> node)
            .toArray();
    int[] firsts = targets.length > 0 ? new int[] {targets[0]} : richestFirst;
    // Of equal trees the first stays, and a node that costs nothing reads better than no tree.
    Arrays.stream(firsts)
        .filter(
            node -> instance.mayBeRoot(node) && fits(instance, node, node, instance.rootCost(node)))
        .filter(
            node -> instance.demand(node, true) <= instance.value(Attribute.NODE_CAPACITY, node))
        .findFirst()
        .ifPresent(node -> offer(best, List.of(node), NONE));
    offer(best, List.of(), NONE);
    if (instance.limitsDiameter() && instance.hops() > 0) {
      offerBestLink(best, firsts, targets.length == 2 ? new int[] {targets[1]} : richestFirst);
    }
  }

  private static void offerBestLink(BestKnown best, int[] firsts, int[] richestFirst) {
    Instance instance = best.instance;
    Graph graph = instance.graph();
    boolean ordered = graph.metric().isPresent() || richestFirst.length == 1;
    IntPredicate isEnd =
        node ->
            instance.limit(Limit.MAX_DEGREE, node) > 0
                && (instance.hops() == 1 || !instance.isRelay(node));
    double bestGain = Double.NEGATIVE_INFINITY;
    int[] ends = {};
    for (int first : Arrays.stream(firsts).filter(isEnd).toArray()) {
      for (int second : ordered ? richestFirst : graph.listedNeighbours(first)) {
        double gain = gain(instance, first) + gain(instance, second);
        if (ordered && gain <= bestGain) {
          break;
        }
        double link = graph.cost(first, second);
        gain -= instance.problem().maximizes() ? 0 : link;
        if (gain > bestGain
            && isEnd.test(second)
            && Double.isFinite(link)
            && fits(instance, first, second, link)) {
          ends = new int[] {first, second};
          bestGain = gain;
        }
      }
    }
    if (ends.length > 0) {
      offer(best, List.of(ends[0]), ends[1]);
    }
  }

  private static boolean fits(Instance instance, int first, int second, double price) {
    return price
            + instance.nodeCost(first)
            + (first == second ? 0 : instance.nodeCost(second))
            + instance.fixedCost()
        <= instance.spendable();
  }

  private static void offer(BestKnown best, List<Integer> roots, int child) {
    int[] none = new int[best.instance.graph().nodeCount()];
    Arrays.fill(none, NONE);
    int[] parents = none.clone();
    if (child != NONE) {
      parents[child] = roots.get(0);
    }
    Design design = new Design(best.instance, parents, none, roots);
    best.take(
        Optional.of(design).filter(it -> it.breaches().isEmpty()).map(Tree::checked),
        Double.NEGATIVE_INFINITY);
  }

  /** What the objective gains if the node is in the tree, as its root if that has a price. */
  private static double gain(Instance instance, int node) {
    double price = instance.mayBeRoot(node) ? instance.rootCost(node) : 0;
    return instance.problem().maximizes()
        ? instance.revenue(node)
        : instance.prize(node) - instance.nodeCost(node) - price;
  }
}
