package io.github.hopt.problem;

import io.github.hopt.problem.internal.path.PathSum;
import io.github.hopt.problem.internal.path.Reach;
import io.github.hopt.problem.internal.path.RequiredLinks;
import io.github.hopt.problem.internal.rule.Obstacle;
import io.github.hopt.problem.internal.rule.Rules;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One question to answer: a graph, a problem, a root and {@linkplain Limit limits}. Immutable. The
 * {@link #builder} also makes the {@linkplain Variant variants}.
 */
public final class Instance {
  // Lets 0.1 + 0.2 fit a budget of 0.3, and nothing that a person would call too dear.
  private static final double BUDGET_ROUNDING = 1e-13;

  // A copy that nothing else holds, and that is never changed.
  private final InstanceBuilder facts;
  private final double[] limits;
  private final Problem problem;
  private final Set<Variant> variants = EnumSet.noneOf(Variant.class);
  private final List<Attribute> attributes;
  private final boolean hasRequiredLinks;

  Instance(InstanceBuilder facts) {
    this.facts = facts;
    limits = facts.limits;
    attributes =
        Stream.concat(
                Attribute.OF_NODES.stream().filter(facts.nodes::has),
                Attribute.OF_LINKS.stream().filter(facts.graph.links()::has))
            .toList();
    hasRequiredLinks = new RequiredLinks(facts.graph, facts.roots).links().length > 0;
    if (isLimited(Limit.BUDGET)) {
      problem = Problem.STPRBH;
    } else {
      problem = facts.spanning ? Problem.HMSTP : Problem.HSTP;
    }
    Arrays.stream(Variant.values()).filter(this::uses).forEach(variants::add);
    refuseLimitsFromARoot();
  }

  private Instance(Instance other, double[] limits) {
    this.limits = limits;
    facts = other.facts;
    problem = other.problem;
    attributes = other.attributes;
    hasRequiredLinks = other.hasRequiredLinks;
    variants.addAll(other.variants);
    refuseLimitsFromARoot();
  }

  private void refuseLimitsFromARoot() {
    for (Limit limit : List.of(Limit.MAX_LENGTH, Limit.MIN_AVAILABILITY, Limit.CAPACITY)) {
      InstanceBuilder.refuseWithDiameter(
          facts.diameter && isLimited(limit), "the " + limit.label(), limit.name());
    }
  }

  /** Starts an instance without root and terminals. */
  public static InstanceBuilder builder(Graph graph) {
    return new InstanceBuilder(graph, new AttributeValues(Attribute.OF_NODES));
  }

  /** The HMSTP: every node is a terminal. */
  public static Instance spanning(Graph graph, int root, int hops) {
    return builder(graph).root(root).spanning().build(hops);
  }

  /** The HSTP. The root is a terminal whether it is listed or not. */
  public static Instance steiner(Graph graph, int root, Collection<Integer> terminals, int hops) {
    InstanceBuilder builder = builder(graph).root(root);
    terminals.forEach(builder::terminal);
    return builder.build(hops);
  }

  /** The STPRBH, with one revenue a node. */
  public static Instance budgeted(
      Graph graph, int root, double[] revenues, double budget, int hops) {
    if (revenues.length != graph.nodeCount()) {
      throw new HoptException(
          "There are %s revenues for %s nodes. Give one a node."
              .formatted(revenues.length, graph.nodeCount()));
    }
    InstanceBuilder builder = builder(graph).root(root);
    for (int node = 0; node < revenues.length; node++) {
      builder.set(Attribute.PRIZE, "revenue", node, revenues[node]);
    }
    return builder.budget(budget).build(hops);
  }

  /** A builder that holds this question, to add to it. */
  public InstanceBuilder toBuilder() {
    InstanceBuilder builder = facts.copy();
    System.arraycopy(limits, 0, builder.limits, 0, limits.length);
    return builder;
  }

  /** The same question with another hop limit, or another diameter. */
  public Instance withHops(int otherHops) {
    return with(Limit.HOPS, otherHops);
  }

  /** The same question with another value of one limit; {@link Limit#none} lifts it. */
  public Instance with(Limit limit, double value) {
    if (limit.equals(Limit.BUDGET)) {
      return toBuilder().limit(limit, value).build();
    }
    double[] changed = limits.clone();
    changed[Limit.ALL.indexOf(limit)] = facts.checked(limit, value);
    return new Instance(this, changed);
  }

  /** The limit's value for all nodes or links; {@link Limit#none} if it has none. */
  public double limit(Limit limit) {
    return limits[Limit.ALL.indexOf(limit)];
  }

  /** The limit's value for one node: the tighter of its own and the general one. */
  public double limit(Limit limit, int node) {
    Attribute own = limit.nodeAttribute().orElse(null);
    return own == null ? limit(limit) : Math.min(limit(limit), value(own, node));
  }

  /** Whether the limit has a value, or some node or link has one of its own. */
  public boolean isLimited(Limit limit) {
    return limit(limit) != limit.none()
        || limit.nodeAttribute().filter(this::has).isPresent()
        || (limit.equals(Limit.CAPACITY)
            && (has(Attribute.NODE_CAPACITY) || has(Attribute.LINK_CAPACITY)));
  }

  /** The limits that are {@linkplain #isLimited in force}. */
  public List<Limit> limits() {
    return Limit.ALL.stream().filter(this::isLimited).toList();
  }

  /** A node's attribute as it was given, or its {@linkplain Attribute#absent value for none}. */
  public double value(Attribute attribute, int node) {
    return facts.nodes.get(attribute, Objects.checkIndex(node, graph().nodeCount()));
  }

  /** Whether some node, or some link, has the attribute. */
  public boolean has(Attribute attribute) {
    return attributes.contains(attribute);
  }

  /** Whether some link must be in every tree. */
  public boolean hasRequiredLinks() {
    return hasRequiredLinks;
  }

  /**
   * What the node adds to the load of its path. Unless it is given, that is 1 for a node that is
   * {@linkplain #isWanted wanted} and no root, and else 0.
   */
  public double demand(int node, boolean asRoot) {
    double given = value(Attribute.DEMAND, node);
    return Double.isNaN(given) ? (isWanted(node) && !asRoot ? 1 : 0) : given;
  }

  /**
   * The graph's {@linkplain Graph#digest digest}, extended by what required links and the limits
   * other than hops and budget depend on. The limits' values are no part of it.
   */
  public String networkDigest() {
    return Digests.ofInstance(this);
  }

  /** Which of the three problems this is. */
  public Problem problem() {
    return problem;
  }

  /** What holds beyond the {@link #problem}; empty for two-way links and one given root alone. */
  public Set<Variant> variants() {
    return Collections.unmodifiableSet(variants);
  }

  /** The labels of the {@link #variants}, such as {@code directed+roots}; empty without any. */
  public String variantLabel() {
    return variants.stream().map(Variant::label).collect(Collectors.joining("+"));
  }

  /** The network. */
  public Graph graph() {
    return facts.graph;
  }

  /** The node that depths are counted from: the first of the {@link #roots}, or -1 without one. */
  public int root() {
    return facts.roots.isEmpty() ? Tree.NONE : facts.roots.get(0);
  }

  /** The given roots, which are in every tree. {@link Tree#roots} has the chosen ones too. */
  public List<Integer> roots() {
    return Collections.unmodifiableList(facts.roots);
  }

  /** Whether the node is one of the given {@link #roots}. */
  public boolean isRoot(int node) {
    return facts.rootSet.get(node);
  }

  /** Whether the node is a given root or may be chosen as one. */
  public boolean mayBeRoot(int node) {
    return Double.isFinite(rootCost(node));
  }

  /** What is paid if the node is a root: 0 for a given one, infinite if it cannot be one. */
  public double rootCost(int node) {
    boolean free = (facts.anyRoot || facts.diameter) && !variants.contains(Variant.ROOT_COSTS);
    return free || isRoot(node) ? 0 : value(Attribute.ROOT_COST, node);
  }

  /** Whether there is one tree, with a root to be chosen, and a hop limit that counts from it. */
  public boolean hasAnyRoot() {
    return facts.anyRoot && !facts.diameter;
  }

  /** Whether {@link #hops} limits every path in the one tree. Any of its nodes may be its root. */
  public boolean limitsDiameter() {
    return facts.diameter;
  }

  /** The hop limit H, or the diameter; {@link Integer#MAX_VALUE} if there is none. */
  public int hops() {
    return (int) limit(Limit.HOPS);
  }

  /** The deepest that the node may lie: the smaller of its own limit and {@link #hops}. */
  public int maxHops(int node) {
    return (int) limit(Limit.HOPS, node);
  }

  /** Whether the node may have children without being a root; under a diameter, two neighbours. */
  public boolean isRelay(int node) {
    return value(Attribute.RELAY, node) > 0;
  }

  /** Whether every tree must contain the node, as it must the given roots. */
  public boolean isTerminal(int node) {
    return isRoot(node) || value(Attribute.TERMINAL, node) > 0;
  }

  /** Whether the node is worth reaching for its own sake: a terminal, or with revenue or prize. */
  public boolean isWanted(int node) {
    return isTerminal(node) || value(Attribute.PRIZE, node) > 0;
  }

  /** What is paid if the node is in the tree. */
  public double nodeCost(int node) {
    return value(Attribute.NODE_COST, node);
  }

  /** What is lost if the node is not in the tree; 0 in the STPRBH. */
  public double prize(int node) {
    return problem.maximizes() ? 0 : value(Attribute.PRIZE, node);
  }

  /** The node's revenue; 0 outside the STPRBH. */
  public double revenue(int node) {
    return problem.maximizes() ? value(Attribute.PRIZE, node) : 0;
  }

  /** What every tree pays on top of its links, nodes and roots. */
  public double fixedCost() {
    return facts.fixedCost;
  }

  /** The most that a tree may cost; infinite outside the STPRBH. */
  public double budget() {
    return limit(Limit.BUDGET);
  }

  /** The budget plus the little that sums of fractional costs may exceed it by through rounding. */
  public double spendable() {
    return budget() + Math.min(budget() * BUDGET_ROUNDING, 0.5);
  }

  /**
   * The fewest links to each node from a node that may be a root; {@link Integer#MAX_VALUE} if
   * there is no path. A path passes only through relays that it reaches within their own limits.
   */
  public int[] hopDistances() {
    Reach reach = new Reach(with(Limit.HOPS, Limit.HOPS.none()), List.of(PathSum.HOPS));
    return Arrays.stream(reach.from(reach.possibleRoots()))
        .mapToInt(depth -> (int) depth)
        .toArray();
  }

  /** The terminals that no path from a possible root reaches within all limits on paths. */
  public List<Integer> unreachableTerminals() {
    Reach reach = new Reach(this, PathSum.of(this));
    double[] sums = reach.from(reach.possibleRoots());
    return IntStream.range(0, sums.length)
        .filter(node -> isTerminal(node) && reach.excess(node, sums) > 0)
        .boxed()
        .toList();
  }

  /**
   * The tightest value of a limit on paths at which each terminal has a path from a possible root,
   * within the other limits on paths. Empty if no value would do.
   */
  public OptionalDouble tightest(Limit limit) {
    return PathSum.ALL.stream()
        .filter(sum -> sum.limit().equals(limit))
        .findAny()
        .orElseThrow(
            () -> new IllegalArgumentException("The " + limit.label() + " is not on paths."))
        .tightest(this);
  }

  /**
   * Why no tree exists, naming a terminal that cannot be served. Empty if one does exist, or if
   * only a search can tell, as with a budget, a degree, a load, required links or several limits on
   * paths.
   */
  public Optional<String> infeasibility() {
    return Rules.obstacle(this).map(Obstacle::message);
  }

  private boolean uses(Variant variant) {
    return switch (variant) {
      case DIRECTED -> graph().isDirected();
      case ROOTS -> facts.roots.size() > 1;
      case ANY_ROOT -> hasAnyRoot();
      case DIAMETER -> facts.diameter;
      case ROOT_COSTS -> facts.hasRootCosts();
      case NODE_COSTS -> has(Attribute.NODE_COST);
      case PRIZES -> problem == Problem.HSTP && has(Attribute.PRIZE);
      case MAX_HOPS -> has(Attribute.MAX_HOPS);
      case RELAYS -> has(Attribute.RELAY);
      case TERMINALS ->
          problem.maximizes()
              && IntStream.range(0, graph().nodeCount()).anyMatch(v -> isTerminal(v) && !isRoot(v));
      case FIXED_COST -> facts.fixedCost > 0;
    };
  }
}
