package io.github.hopt.exact.internal.variant;

import static io.github.hopt.exact.internal.core.CoreProblem.NONE;

import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Variant;
import java.util.Collections;
import java.util.EnumSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** One tree with a root to be chosen: a {@link SuperRoot} that may have only one child. */
final class AnyRoot {
  private AnyRoot() {}

  static void apply(CoreDraft draft) {
    Instance instance = draft.instance;
    OptionalInt terminal = nodes(instance).filter(instance::isTerminal).findFirst();
    if (terminal.isPresent() && rootIsImmaterial(instance)) {
      draft.root = terminal.getAsInt();
      return;
    }
    SuperRoot.apply(draft);
    requireOneTree(draft);
  }

  /** Whether every tree is allowed, at the same value, whichever of its nodes it hangs on. */
  static boolean rootIsImmaterial(Instance instance) {
    return instance.hops() >= instance.graph().nodeCount() - 1
        && Collections.disjoint(
            instance.variants(),
            EnumSet.of(Variant.DIRECTED, Variant.ROOT_COSTS, Variant.MAX_HOPS, Variant.RELAYS));
  }

  /** Allows the core's root one branch. A lone node that is no worse stands in for having none. */
  static void requireOneTree(CoreDraft draft) {
    Instance instance = draft.instance;
    draft.singleBranch = true;
    if (nodes(instance).anyMatch(instance::isTerminal)) {
      return;
    }
    draft.loneNode =
        nodes(instance).filter(node -> paysItsWay(draft, node)).findFirst().orElse(NONE);
  }

  /** Whether the tree of this node alone is allowed, and no worse than building nothing. */
  private static boolean paysItsWay(CoreDraft draft, int node) {
    Instance instance = draft.instance;
    double cost = instance.rootCost(node) + instance.nodeCost(node);
    return instance.problem().maximizes()
        ? cost + draft.paid.doubleValue() <= instance.spendable()
        : cost <= instance.prize(node);
  }

  private static IntStream nodes(Instance instance) {
    return IntStream.range(0, instance.graph().nodeCount());
  }
}
