package io.github.hopt.exact.internal.variant;

import io.github.hopt.problem.Graph;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Variant;
import java.util.stream.IntStream;

/**
 * A tree has a diameter of at most 2k if all its nodes lie within k links of one node, and of at
 * most 2k + 1 if they lie within k links of the ends of one link. So a new root has one child, the
 * centre. A central link is an added node, which costs what the link does and leads to both ends.
 */
final class Diameter {
  static final int MAX_CENTRAL_LINKS = 2_000_000;

  private final CoreDraft draft;
  private final Instance instance;
  private final long terminalCount;

  private Diameter(CoreDraft draft) {
    this.draft = draft;
    this.instance = draft.instance;
    terminalCount = nodes().filter(instance::isTerminal).count();
  }

  static void apply(CoreDraft draft) {
    if (AnyRoot.rootIsImmaterial(draft.instance)) {
      AnyRoot.apply(draft);
    } else {
      new Diameter(draft).addCentres();
    }
  }

  private void addCentres() {
    int diameter = instance.hops();
    // An even diameter that no tree can exceed does as well as an odd one.
    boolean odd = diameter % 2 == 1 && diameter < draft.userNodes;
    draft.radius = Math.min(diameter, draft.userNodes + 1) / 2;
    draft.root = draft.addNode(0);
    draft.rootDepth = odd ? 2 : 1;
    for (int node = 0; node < draft.userNodes; node++) {
      // A tree of two relays or more has a central link too.
      boolean needed =
          terminalCount <= 1
              || (instance.isRelay(node) && (!odd || instance.variants().contains(Variant.RELAYS)));
      if (needed && odd) {
        addCentralLink(node, node);
      } else if (needed) {
        draft.addArc(draft.root, node, draft.entryCosts[node]);
      }
    }
    if (odd && diameter > 1) {
      addLinksBetweenRelays();
    }
    if (diameter > 0 && terminalCount <= 2) {
      // Two nodes alone have no inner node, and so no centre of the kinds above.
      BestPair.among(instance, node -> diameter == 1 || !instance.isRelay(node))
          .ifPresent(pair -> addCentralLink(pair.first(), pair.second()));
    }
    AnyRoot.requireOneTree(draft);
  }

  private void addLinksBetweenRelays() {
    Graph graph = instance.graph();
    int[] relays = nodes().filter(instance::isRelay).toArray();
    boolean complete = graph.metric().isPresent();
    long count = complete ? relays.length * (relays.length - 1L) / 2 : graph.linkCount();
    if (count > MAX_CENTRAL_LINKS) {
      throw new HoptException(
          ("With an odd diameter each link may be the central one, and there are %s, more than the"
                  + " limit of %s. Give an even diameter, or fewer links.")
              .formatted(count, MAX_CENTRAL_LINKS));
    }
    for (int first : relays) {
      IntStream neighbours =
          complete
              ? IntStream.of(relays)
              : IntStream.range(graph.firstArc(first), graph.firstArc(first + 1)).map(graph::head);
      neighbours
          .filter(second -> second > first && instance.isRelay(second))
          .forEach(second -> addCentralLink(first, second));
    }
  }

  private void addCentralLink(int first, int second) {
    int link = draft.addNode(1);
    draft.addArc(draft.root, link, first == second ? 0 : instance.graph().cost(first, second));
    draft.addArc(link, first, draft.entryCosts[first]);
    draft.addArc(link, second, draft.entryCosts[second]);
  }

  private IntStream nodes() {
    return IntStream.range(0, draft.userNodes);
  }
}
