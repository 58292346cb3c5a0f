package io.github.hopt.exact.internal.variant;

import static io.github.hopt.exact.internal.core.CoreProblem.NONE;

import io.github.hopt.exact.internal.core.AttainablePrizes;
import io.github.hopt.exact.internal.core.CoreProblem;
import io.github.hopt.exact.internal.core.Standing;
import io.github.hopt.exact.internal.core.Trees;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.problem.Tree;
import io.github.hopt.problem.Variant;
import io.github.hopt.problem.internal.claim.Claims;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An instance as a core problem, and the way back from that problem's trees and bounds. The two
 * have the same optimum, and each tree of the core gives one of the instance that is no worse.
 */
public final class CoreMapping {
  private final Instance instance;
  private final CoreDraft draft;
  private final CoreProblem core;
  private final BigDecimal totalRevenue;
  private @Nullable Tree best;
  private double latestLoss;

  /** Transforms an instance in which {@link Instance#infeasibility} finds no obstacle. */
  public CoreMapping(Instance instance) {
    this.instance = instance;
    draft = new CoreDraft(instance);
    NodeCosts.apply(draft);
    Relays.apply(draft);
    if (instance.limitsDiameter()) {
      Diameter.apply(draft);
    } else if (instance.hasAnyRoot()) {
      AnyRoot.apply(draft);
    } else if (instance.roots().size() > 1 || instance.variants().contains(Variant.ROOT_COSTS)) {
      SuperRoot.apply(draft);
    } else {
      draft.root = instance.root();
    }
    CoreProblem built = draft.build();
    core = AttainablePrizes.of(built);
    totalRevenue =
        IntStream.range(0, draft.userNodes)
            .mapToDouble(instance::revenue)
            .filter(revenue -> revenue > 0)
            .mapToObj(BigDecimal::valueOf)
            .reduce(BigDecimal.ZERO, BigDecimal::add)
            .subtract(droppedPrizes(built, core));
  }

  private static BigDecimal droppedPrizes(CoreProblem before, CoreProblem after) {
    return IntStream.range(0, before.nodeCount())
        .filter(node -> after.prize(node) < before.prize(node))
        .mapToObj(node -> BigDecimal.valueOf(before.prize(node)))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** The problem to solve. */
  public CoreProblem core() {
    return core;
  }

  /** What a standing of the core problem says of the instance. */
  public Result result(Standing standing) {
    boolean maximizes = instance.problem().maximizes();
    if (!standing.hasTree() && standing.isProven()) {
      return Result.infeasible(
          "Every tree that is allowed costs more than the budget of %s. Raise it, or require fewer terminals."
              .formatted(
                  BigDecimal.valueOf(instance.budget()).stripTrailingZeros().toPlainString()));
    }
    // Never the value less the gap: beside a huge link in the tree, that has no digits left.
    BigDecimal leastLoss = standing.inSteps(standing.bound());
    double bound =
        (maximizes ? totalRevenue.subtract(leastLoss) : draft.paid.add(leastLoss)).doubleValue();
    if (!standing.hasTree()) {
      return maximizes
          ? Result.stopped(Double.NEGATIVE_INFINITY, bound)
          : Result.stopped(bound, Double.POSITIVE_INFINITY);
    }
    Tree tree = bestTree(standing);
    Result joined = Claims.join(tree, bound);
    return standing.isProven() && joined.status() != Status.ERROR ? Result.proven(tree) : joined;
  }

  /** A tree of the instance as one of the core. Empty for a diameter, whose centre is not known. */
  public Optional<int[]> lowered(Tree tree) {
    if (instance.limitsDiameter()) {
      return Optional.empty();
    }
    int[] parents = Trees.rootOnly(core);
    for (int node = 0; node < draft.userNodes; node++) {
      parents[node] = tree.parent(node) == NONE ? NONE : draft.senders[tree.parent(node)];
    }
    if (core.root() < draft.userNodes) {
      // Where any root does, the core has picked one, and the tree is turned to hang on that.
      for (int node = core.root(), above = NONE; node != NONE; node = tree.parent(node)) {
        parents[node] = above;
        above = node;
      }
      return Optional.of(parents);
    }
    for (int root : tree.roots()) {
      int sender = draft.senders[root];
      if (sender != NONE) {
        parents[root] = sender;
        parents[sender] = core.root();
      }
    }
    return Optional.of(parents);
  }

  /** The bound that a result for the instance gives the core problem, if it has one. */
  public OptionalDouble leastLoss(Result result) {
    boolean maximizes = instance.problem().maximizes();
    return (maximizes ? result.upper() : result.lower())
        .stream()
            .mapToObj(BigDecimal::valueOf)
            .mapToDouble(
                bound ->
                    (maximizes ? totalRevenue.subtract(bound) : bound.subtract(draft.paid))
                        .doubleValue())
            .findFirst();
  }

  /** An earlier tree may have gained more on its way back than this one does. */
  private Tree bestTree(Standing standing) {
    Tree known = best;
    if (known == null || standing.loss() != latestLoss) {
      Tree tree = lifted(standing.parents());
      double sign = instance.problem().maximizes() ? -1 : 1;
      known = known == null || sign * tree.value() <= sign * known.value() ? tree : known;
      best = known;
      latestLoss = standing.loss();
    }
    return known;
  }

  private Tree lifted(int[] coreParents) {
    int[] parents = Arrays.copyOf(coreParents, draft.userNodes);
    int[] originals = new int[coreParents.length];
    Arrays.fill(originals, NONE);
    for (int node = 0; node < parents.length; node++) {
      if (draft.senders[node] != NONE) {
        originals[draft.senders[node]] = node;
      }
    }
    List<Integer> roots = new ArrayList<>();
    for (int node = 0; node < parents.length; node++) {
      int sender = draft.senders[node];
      boolean copyInUse = sender >= parents.length && coreParents[sender] != NONE;
      if (node == core.root()
          || copyInUse
          || (parents[node] != NONE && originals[parents[node]] == NONE)) {
        // In one tree, a second top node is the other end of the central link.
        boolean hangs = draft.singleBranch && !roots.isEmpty();
        parents[node] = hangs ? roots.get(0) : NONE;
        if (!hangs) {
          roots.add(node);
        }
      } else if (parents[node] != NONE) {
        parents[node] = originals[parents[node]];
      }
    }
    if (roots.isEmpty() && draft.loneNode != NONE) {
      roots.add(draft.loneNode);
    }
    return Tree.checked(instance, parents, roots);
  }
}
