package io.github.hopt.refutation.internal;

import io.github.hopt.problem.Design;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lists the trees of an instance by brute force. The checker says which are feasible. */
final class FeasibleTrees {
  // A complete graph of six nodes has fewer subtrees.
  private static final int MOST_VISITED = 3000;

  private final Instance instance;
  private final Graph graph;
  private final List<Integer> arcs;
  private final boolean[] decided;
  private final int[] parents;
  private final int[] depths;
  private final List<Tree> trees = new ArrayList<>();
  private int visited;

  private FeasibleTrees(Instance instance, Random random) {
    this.instance = instance;
    graph = instance.graph();
    arcs = new ArrayList<>(IntStream.range(0, graph.arcCount()).boxed().toList());
    Collections.shuffle(arcs, random);
    decided = new boolean[graph.arcCount()];
    parents = new int[graph.nodeCount()];
    Arrays.fill(parents, Tree.NONE);
    depths = parents.clone();
    instance.roots().forEach(root -> depths[root] = 0);
  }

  /**
   * All of them, if there are at most so many. Else a sample, which starts with the best, the
   * largest, the smallest, the deepest and the one with the most children at a node.
   */
  static List<Tree> of(Instance instance, int most) {
    Random random = new Random(0);
    FeasibleTrees search = new FeasibleTrees(instance, random);
    search.grow();
    List<Tree> all = search.trees;
    Collections.shuffle(all, random);
    Stream<ToDoubleFunction<Tree>> extremes =
        Stream.of(
            tree -> instance.problem().maximizes() ? tree.value() : -tree.value(),
            tree -> tree.links().size(),
            tree -> -tree.links().size(),
            tree -> tree.links().stream().mapToInt(Tree.Link::depth).max().orElse(0),
            tree ->
                tree.links().stream()
                    .collect(Collectors.groupingBy(Tree.Link::parent, Collectors.counting()))
                    .values()
                    .stream()
                    .max(Long::compare)
                    .orElse(0L)
                    .doubleValue());
    return Stream.concat(
            extremes.flatMap(
                measure -> all.stream().max(Comparator.comparingDouble(measure)).stream()),
            all.stream())
        .distinct()
        .limit(most)
        .toList();
  }

  /** The next arc that leaves the tree is either taken, or never taken. */
  private void grow() {
    Optional<Integer> next = arcs.stream().filter(this::leavesTree).findFirst();
    if (next.isEmpty()) {
      visited++;
      int[] links = new int[parents.length];
      Arrays.fill(links, Tree.NONE);
      Design design = new Design(instance, parents.clone(), links, instance.roots());
      if (design.breaches().isEmpty()) {
        trees.add(Tree.checked(design));
      }
      return;
    }
    int arc = next.get();
    decided[arc] = true;
    parents[graph.head(arc)] = graph.tail(arc);
    depths[graph.head(arc)] = depths[graph.tail(arc)] + 1;
    grow();
    parents[graph.head(arc)] = Tree.NONE;
    depths[graph.head(arc)] = Tree.NONE;
    if (visited < MOST_VISITED) {
      grow();
    }
    decided[arc] = false;
  }

  private boolean leavesTree(int arc) {
    int depth = depths[graph.tail(arc)];
    return !decided[arc]
        && depth != Tree.NONE
        && depth < instance.hops()
        && depths[graph.head(arc)] == Tree.NONE;
  }
}
