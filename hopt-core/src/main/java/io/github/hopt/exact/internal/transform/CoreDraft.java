package io.github.hopt.exact.internal.transform;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.exact.internal.limit.BudgetLimit;
import io.github.hopt.exact.internal.limit.DegreeLimit;
import io.github.hopt.exact.internal.limit.LoadLimit;
import io.github.hopt.exact.internal.limit.RequiredLinkLimit;
import io.github.hopt.exact.internal.model.ArcValue;
import io.github.hopt.exact.internal.model.CoreBuilder;
import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.Granularity;
import io.github.hopt.exact.internal.model.ImplicitArcs;
import io.github.hopt.exact.internal.model.NodeValue;
import io.github.hopt.exact.internal.model.PathLimit;
import io.github.hopt.internal.collect.DisjointSets;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Links;
import io.github.hopt.problem.Variant;
import io.github.hopt.problem.internal.geometry.GraphPoints;
import io.github.hopt.problem.internal.path.RequiredLinks;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes an instance as a core problem. The instance's nodes keep their numbers, and added nodes
 * follow them.
 *
 * <ul>
 *   <li>A node's cost goes on every arc into it. That of a node in every tree is a constant.
 *   <li>Unless there is just one given root, a new root has an arc to each possible one, at its
 *       price.
 *   <li>No arc leaves a node that does not relay. If it may be a root, a copy sends in its place.
 *   <li>A parallel link that a limit can tell from the cheapest gets a node in its middle.
 *   <li>Required links cost a constant. Those that hang on a given root are their heads' only arcs.
 * </ul>
 */
final class CoreDraft {
  final Instance instance;
  final int userNodes;
  final List<Integer> roots;
  final int root;

  /** The node that sends along this one's links: itself, a copy of it, or none. */
  final int[] senders;

  /** By link, the node in its middle. */
  final Map<Integer, Integer> middles = new LinkedHashMap<>();

  /** What every tree pays, and the core problem leaves out. */
  BigDecimal paid;

  private final Graph graph;
  private final Centre centre;
  private final WholeUnits units;
  private final RequiredLinks required;
  private final boolean keepsRequiredLinks;
  private final boolean tellsLinksApart;
  // What each link into the node costs on top; infinite if the node takes no link.
  private final double[] entryCosts;
  private final int[] components;
  private int nodeCount;

  CoreDraft(Instance instance, Centre centre) {
    this.instance = instance;
    this.centre = centre;
    graph = instance.graph();
    userNodes = graph.nodeCount();
    nodeCount = userNodes;
    units = new WholeUnits(instance);
    tellsLinksApart =
        units.limitsLoad || units.kinds.stream().anyMatch(kind -> kind != PathLimit.Kind.HOPS);
    roots = centre.nodes().isEmpty() ? instance.roots() : centre.nodes();
    required = new RequiredLinks(graph, roots);
    // A forest under two roots lacks its central link, which may be a required one.
    keepsRequiredLinks = !roots.isEmpty() || Centre.size(instance) == 1;
    boolean oneRoot =
        roots.size() == 1
            && (!centre.nodes().isEmpty() || !instance.variants().contains(Variant.ROOT_COSTS))
            && Double.isInfinite(instance.value(Attribute.NODE_CAPACITY, roots.get(0)));
    root = oneRoot ? roots.get(0) : nodeCount++;
    senders = new int[userNodes];
    entryCosts = new double[userNodes];
    components = new int[userNodes];
    paid = BigDecimal.valueOf(instance.fixedCost());
    roots.forEach(node -> pay(instance.rootCost(node)));
    placeNodes();
    placeRequiredLinks();
    placeMiddles();
  }

  private void pay(double amount) {
    paid = amount == 0 ? paid : paid.add(BigDecimal.valueOf(amount));
  }

  private boolean isRoot(int node) {
    return centre.nodes().isEmpty() ? instance.isRoot(node) : roots.contains(node);
  }

  private boolean mayBeRoot(int node) {
    return centre.nodes().isEmpty()
        ? instance.mayBeRoot(node) && required.forcedParent(node) == NONE
        : isRoot(node);
  }

  private boolean isRequired(int node) {
    return instance.isTerminal(node) || required.touches(node) || isRoot(node);
  }

  private void placeNodes() {
    for (int node = 0; node < userNodes; node++) {
      pay(isRequired(node) ? instance.nodeCost(node) : 0);

      entryCosts[node] =
          isRoot(node) ? Double.POSITIVE_INFINITY : isRequired(node) ? 0 : instance.nodeCost(node);
      senders[node] =
          instance.isRelay(node) || isRoot(node) ? node : mayBeRoot(node) ? nodeCount++ : NONE;
    }
    centre.excluded().forEach(node -> entryCosts[node] = Double.POSITIVE_INFINITY);
    if (centre.penalty() > 0) {
      pay(-Centre.size(instance) * centre.penalty());
    }
    if (centre.nodes().size() == 2 && !isRequired(roots.get(0), roots.get(1))) {
      pay(graph.cost(roots.get(0), roots.get(1)));
    }
  }

  private boolean isRequired(int tail, int head) {
    int link = graph.link(tail, head);
    return link >= 0 && graph.links().isRequired(link);
  }

  private void placeRequiredLinks() {
    Links links = graph.links();
    DisjointSets pieces = new DisjointSets(required.links().length == 0 ? 0 : userNodes);
    for (int link : required.links()) {
      pay(links.cost(link));
      pieces.unite(links.first(link), links.second(link));
    }
    for (int node = 0; node < userNodes && keepsRequiredLinks; node++) {
      if (required.touches(node) && required.forcedParent(node) == NONE && !isRoot(node)) {
        components[node] = 1 + pieces.find(node);
      }
    }
  }

  private void placeMiddles() {

    for (int tail = 0; tail < userNodes && tellsLinksApart; tail++) {
      for (int head : graph.listedNeighbours(tail)) {
        int[] links = graph.linksBetween(tail, head);
        for (int k = 1; k < links.length; k++) {
          if (isOpen(tail, head) && !isBeaten(tail, head, links, k)) {
            middles.computeIfAbsent(links[k], link -> nodeCount++);
          }
        }
      }
    }
  }

  /** Whether one of the links before this one is no worse in any respect. */
  private boolean isBeaten(int tail, int head, int[] links, int index) {
    int own = links[index];
    return Arrays.stream(links, 0, index)
        .anyMatch(
            other ->
                graph.links().cost(other) <= graph.links().cost(own)
                    && capacity(other) >= capacity(own)
                    && units.kinds.stream()
                        .allMatch(
                            kind ->
                                units.weight(kind, tail, head, other)
                                    <= units.weight(kind, tail, head, own)));
  }

  private double capacity(int link) {
    return units.capacity(graph.links().value(Attribute.LINK_CAPACITY, link));
  }

  /** Whether the required links leave a tree free to hang the head on the tail. */
  private boolean isOpen(int tail, int head) {
    int forced = keepsRequiredLinks ? required.forcedParent(head) : NONE;
    return senders[tail] != NONE
        && Double.isFinite(entryCosts[head])
        && (forced == NONE || (forced == tail && isRequired(tail, head)))
        && (components[head] == 0
            || components[head] != components[tail]
            || isRequired(tail, head));
  }

  CoreProblem build() {
    CoreBuilder core =
        CoreProblem.builder(nodeCount, root).budget(instance.spendable() - paid.doubleValue());
    addLimits(core);
    if (graph.metric().isPresent()) {
      core.implicitArcs(straightArcs());
    }
    for (int node = 0; node < userNodes; node++) {
      addNode(core, node);
      if (graph.metric().isPresent() || tellsLinksApart || required.links().length > 0) {
        for (int head : graph.listedNeighbours(node)) {
          addLinks(core, node, head);
        }
      } else if (senders[node] != NONE) {
        // A free centre transforms one graph thousands of times, and mostly only costs count.
        for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
          core.arc(
              senders[node],
              graph.head(arc),
              Granularity.sum(graph.cost(arc), entryCosts[graph.head(arc)]));
        }
      }
    }
    return core.build();
  }

  private void addLimits(CoreBuilder core) {
    units.kinds.forEach(core::limit);
    if (instance.problem().maximizes()) {
      core.limit(new BudgetLimit());
    }
    if (instance.isLimited(Limit.MAX_DEGREE)) {
      core.limit(new DegreeLimit());
    }
    if (units.limitsLoad) {
      core.limit(new LoadLimit());
    }
    if (Arrays.stream(components).anyMatch(number -> number > 0)) {
      core.limit(new RequiredLinkLimit());
    }
  }

  private void addNode(CoreBuilder core, int node) {
    core.set(
        NodeValue.PRIZE,
        node,
        isRequired(node) ? Double.POSITIVE_INFINITY : instance.value(Attribute.PRIZE, node));
    int sender = senders[node] == NONE ? node : senders[node];
    for (PathLimit.Kind kind : units.kinds) {
      double bound = units.bound(kind, node);
      if (kind == PathLimit.Kind.HOPS) {
        // The arc from an added root counts as a hop, and so does that from a copy.
        int above = root < userNodes ? 0 : 1;
        double radius =
            Math.min(userNodes, instance.limitsDiameter() ? Math.floor(bound / 2) : bound);
        core.set(kind.bound, sender, 1).set(kind.bound, node, above + radius);
      } else {
        core.set(kind.bound, sender, 0).set(kind.bound, node, bound);
      }
    }
    if (instance.isLimited(Limit.MAX_DEGREE)) {
      double most =
          instance.limit(Limit.MAX_DEGREE, node)
              - (centre.nodes().size() == 2 && isRoot(node) ? 1 : 0);
      core.set(NodeValue.MAX_DEGREE, sender, most).set(NodeValue.MAX_DEGREE, node, most);
    }
    double own = instance.value(Attribute.NODE_CAPACITY, node);
    if (units.limitsLoad) {
      core.set(NodeValue.DEMAND, node, units.demand(node, false));
      core.set(
          NodeValue.CAPACITY, node, units.capacity(Math.min(own, instance.limit(Limit.CAPACITY))));
    }
    if (components[node] > 0) {
      core.set(NodeValue.COMPONENT, sender, components[node])
          .set(NodeValue.COMPONENT, node, components[node]);
    }
    if (mayBeRoot(node) && node != root) {
      addRootArcs(core, node, units.capacity(own) - units.demand(node, true));
    }
  }

  private void addRootArcs(CoreBuilder core, int node, double capacity) {
    double price =
        isRoot(node)
            ? 0
            : Granularity.sum(
                Granularity.sum(instance.rootCost(node), centre.penalty()), entryCosts[node]);
    if (capacity >= 0 && core.arc(root, senders[node], price)) {
      core.set(ArcValue.CAPACITY, capacity);
      core.set(ArcValue.IS_LINK, 0);
    }
    if (core.arc(senders[node], node, 0)) {
      core.set(ArcValue.IS_LINK, 0);
      // Only a node that must be a root is too deep on its copy.
      core.set(
          ArcValue.HOPS,
          instance.limit(Limit.HOPS, node) < (instance.limitsDiameter() ? 2 : 1) ? 0 : 1);
    }
  }

  private void addLinks(CoreBuilder core, int tail, int head) {
    int[] links = graph.linksBetween(tail, head);
    if (links.length == 0 || !isOpen(tail, head)) {
      if (senders[tail] != NONE) {
        core.arc(senders[tail], head, Double.POSITIVE_INFINITY);
      }
      return;
    }
    for (int k = 0; k < links.length; k++) {
      int link = links[k];
      Integer middle = k == 0 ? null : middles.get(link);
      double cost = graph.links().isRequired(link) ? 0 : graph.links().cost(link);
      if (k == 0) {
        addLink(core, tail, head, link, head, Granularity.sum(cost, entryCosts[head]));
      } else if (middle != null) {
        addLink(core, tail, head, link, middle, cost);
        if (core.arc(middle, head, entryCosts[head])) {
          core.set(ArcValue.HOPS, 0);
        }
      }
    }
  }

  private void addLink(CoreBuilder core, int tail, int head, int link, int end, double cost) {
    boolean works =
        units.kinds.stream()
            .allMatch(kind -> Double.isFinite(units.weight(kind, tail, head, link)));
    if (core.arc(senders[tail], end, works ? cost : Double.POSITIVE_INFINITY) && works) {
      units.kinds.forEach(kind -> core.set(kind.weight, units.weight(kind, tail, head, link)));
      core.set(ArcValue.CAPACITY, capacity(link));
    }
  }

  /** A straight arc within a component would count as one of its required links, so it has none. */
  private ImplicitArcs straightArcs() {
    ImplicitArcs arcs =
        new ImplicitArcs(new GraphPoints(graph), nodeCount, units.scale(PathLimit.Kind.LENGTH));
    for (int node = 0; node < userNodes; node++) {
      boolean forced = keepsRequiredLinks && required.forcedParent(node) != NONE;
      arcs.place(
          node, node, senders[node] == node, forced ? Double.POSITIVE_INFINITY : entryCosts[node]);
      arcs.group(node, components[node]);
      if (senders[node] >= userNodes) {
        arcs.place(senders[node], node, true, Double.POSITIVE_INFINITY);
        arcs.group(senders[node], components[node]);
      }
    }
    return arcs;
  }
}
