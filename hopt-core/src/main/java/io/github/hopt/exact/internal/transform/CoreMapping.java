package io.github.hopt.exact.internal.transform;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.PathLimit;
import io.github.hopt.exact.internal.reduce.AttainablePrizes;
import io.github.hopt.exact.internal.reduce.Reduction;
import io.github.hopt.exact.internal.state.Snapshot;
import io.github.hopt.problem.Design;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Tree;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * An instance as a reduced core problem, and the way back from that problem's trees and bounds. The
 * two have the same optimum, and each tree of the core gives one of the instance that is no worse.
 * Values of the instance are signed here, so that less is better in every problem.
 */
public final class CoreMapping {
  private final Instance instance;
  private final Centre centre;
  private final CoreDraft draft;
  private final int draftNodes;
  private final Reduction reduction;
  // What a tree's signed value has on top of its objective in the core.
  private final BigDecimal offset;

  /** Transforms an instance in which {@link Instance#infeasibility} finds no obstacle. */
  public CoreMapping(Instance instance, Centre centre) {
    this.instance = instance;
    this.centre = centre;
    draft = new CoreDraft(instance, centre);
    CoreProblem built = draft.build();
    draftNodes = built.nodeCount();
    CoreProblem attainable = AttainablePrizes.of(tightestFirst(built));
    reduction = new Reduction(attainable);
    BigDecimal revenue =
        IntStream.range(0, draft.userNodes)
            .filter(node -> instance.revenue(node) > 0 && attainable.isWanted(node))
            .mapToObj(node -> BigDecimal.valueOf(instance.revenue(node)))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    offset =
        reduction.lostPrizes.add(
            built.isBudgeted() ? revenue.negate() : draft.paid.add(reduction.paid));
  }

  /** Ranks the limits on paths by the share of its bound that a wanted node needs on average. */
  private static CoreProblem tightestFirst(CoreProblem problem) {
    ToDoubleFunction<PathLimit> need =
        limit ->
            IntStream.range(0, problem.nodeCount())
                .filter(problem::isWanted)
                .mapToDouble(
                    node ->
                        Math.min(1, limit.shallowest()[node] / Math.max(1, limit.deepest(node))))
                .filter(Double::isFinite)
                .sum();
    return problem.pathLimits().size() == 1
        ? problem
        : problem.changed(
            core ->
                core.limit(
                    Collections.max(problem.pathLimits(), Comparator.comparingDouble(need)).kind));
  }

  /** The problem to solve. */
  public CoreProblem core() {
    return reduction.problem;
  }

  /** The signed value for an objective of the core. */
  public double value(Snapshot snapshot, double objective) {
    // Never a value less the gap: beside a huge link in the tree, that has no digits left.
    return Double.isInfinite(objective)
        ? objective
        : snapshot.inSteps(objective).add(offset).doubleValue();
  }

  /** The core's objective for a signed value. */
  public double objective(double value) {
    return Double.isInfinite(value)
        ? value
        : BigDecimal.valueOf(value).subtract(offset).doubleValue();
  }

  /** What the core has of a design, which is turned around if it hangs on other nodes. */
  public int[] lowered(Design given) {
    Design design = centre.nodes().isEmpty() ? given : given.hungOn(centre.nodes().get(0));
    int[] parents = IntStream.range(0, draft.userNodes).map(design::parent).toArray();
    int[] links = IntStream.range(0, draft.userNodes).map(design::parentLink).toArray();
    List<Integer> roots = centre.nodes().isEmpty() ? design.roots() : centre.nodes();
    int[] lowered = new int[draftNodes];
    Arrays.fill(lowered, NONE);
    for (int node = 0; node < parents.length; node++) {
      lowered[node] = parents[node] == NONE ? NONE : draft.senders[parents[node]];
      Integer middle = draft.middles.get(links[node]);
      if (middle != null && links[node] != instance.graph().link(parents[node], node)) {
        lowered[middle] = lowered[node];
        lowered[node] = middle;
      }
    }
    for (int root : roots) {
      if (root != draft.root) {
        lowered[root] = draft.senders[root];
        lowered[draft.senders[root]] = draft.root;
      }
    }
    return reduction.lower(lowered);
  }

  /** A tree of the core as one of the instance. The centre must not be penalised. */
  public Tree lifted(int[] coreParents) {
    int[] above = reduction.lift(coreParents);
    int[] originals = new int[draftNodes];
    int[] linkOfMiddle = new int[draftNodes];
    Arrays.fill(originals, NONE);
    Arrays.fill(linkOfMiddle, NONE);
    draft.middles.forEach((link, middle) -> linkOfMiddle[middle] = link);
    IntStream.range(0, draft.userNodes)
        .filter(node -> draft.senders[node] != NONE)
        .forEach(node -> originals[draft.senders[node]] = node);
    int[] parents = new int[draft.userNodes];
    int[] links = new int[draft.userNodes];
    List<Integer> roots = new ArrayList<>();
    for (int node = 0; node < parents.length; node++) {
      int sender = draft.senders[node];
      boolean isRoot =
          node == draft.root
              || (sender != NONE && above[sender] == draft.root && draft.root >= parents.length);
      links[node] = isRoot || above[node] == NONE ? NONE : linkOfMiddle[above[node]];
      parents[node] =
          isRoot || above[node] == NONE
              ? NONE
              : originals[links[node] == NONE ? above[node] : above[above[node]]];
      if (isRoot) {
        roots.add(node);
      }
    }
    if (centre.nodes().size() == 2) {
      parents[roots.remove(1)] = roots.get(0);
    }
    return Tree.checked(new Design(instance, parents, links, roots));
  }
}
