package io.github.hopt.exact.internal.reduce;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.exact.internal.model.CoreBuilder;
import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.ImplicitArcs;
import io.github.hopt.exact.internal.model.Trees;
import io.github.hopt.internal.collect.Groups;
import io.github.hopt.problem.internal.geometry.KdTree;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A problem without the nodes that no tree can hold and those that leave no choice. It is numbered
 * so that neighbours are close in memory too.
 */
public final class Reduction {
  public final CoreProblem problem;

  /** What every tree pays for the arcs that are gone. */
  public final BigDecimal paid;

  /** The prizes of the nodes that are gone, which an optimal tree misses. */
  public final BigDecimal lostPrizes;

  private final DegreeTests tests;
  private final int[] originals;
  private final int[] numbers;

  public Reduction(CoreProblem whole) {
    boolean[] reached = new boolean[whole.nodeCount()];
    for (int node = 0; node < reached.length; node++) {
      int own = node;
      // A required node stays, so that the search finds that there is no tree.
      reached[node] =
          whole.isRequired(node)
              || whole.pathLimits().stream().allMatch(limit -> limit.reaches(own));
    }
    tests = new DegreeTests(whole, reached);
    int[] near = Trees.preorder(whole, whole.pathLimit().shallowestTree());
    int[] kept =
        IntStream.concat(
                IntStream.of(near),
                IntStream.range(0, reached.length).filter(node -> !whole.pathLimit().reaches(node)))
            .filter(tests::isKept)
            .toArray();
    originals = whole.implicitArcs().map(implicit -> inSpatialOrder(kept, implicit)).orElse(kept);
    numbers = Trees.rootOnly(whole);
    for (int node = 0; node < originals.length; node++) {
      numbers[originals[node]] = node;
    }
    paid = tests.paid;
    lostPrizes =
        IntStream.range(0, numbers.length)
            .filter(
                node ->
                    numbers[node] == NONE
                        && tests.prize(node) > 0
                        && Double.isFinite(tests.prize(node)))
            .mapToObj(node -> BigDecimal.valueOf(tests.prize(node)))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    CoreBuilder builder = whole.on(originals).budget(whole.budget() - paid.doubleValue());
    whole.implicitArcs().ifPresent(implicit -> builder.implicitArcs(implicit.on(originals)));
    tests.writeTo(builder, numbers);
    problem = builder.build();
  }

  /** A tree of this problem as one of the whole. */
  public int[] lift(int[] parents) {
    return tests.expanded(translated(parents, originals, numbers.length));
  }

  /** What this problem has of a tree of the whole. */
  public int[] lower(int[] parents) {
    return translated(tests.contracted(parents.clone()), numbers, originals.length);
  }

  private static int[] translated(int[] parents, int[] newNumbers, int count) {
    int[] translated = new int[count];
    Arrays.fill(translated, NONE);
    for (int node = 0; node < parents.length; node++) {
      if (parents[node] != NONE && newNumbers[node] != NONE) {
        translated[newNumbers[node]] = newNumbers[parents[node]];
      }
    }
    return translated;
  }

  private static int[] inSpatialOrder(int[] nodes, ImplicitArcs implicit) {
    int[] order = new KdTree(implicit.points()).spatialOrder();
    int[] rank = new int[order.length];
    for (int k = 0; k < order.length; k++) {
      rank[order[k]] = k + 1;
    }
    return Groups.of(
            nodes,
            node -> implicit.point(node) == ImplicitArcs.NOWHERE ? 0 : rank[implicit.point(node)],
            order.length + 1)
        .members();
  }
}
