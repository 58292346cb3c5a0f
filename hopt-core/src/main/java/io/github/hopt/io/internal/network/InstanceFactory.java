package io.github.hopt.io.internal.network;

import io.github.hopt.io.internal.network.NetworkFacts.Layout;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.InstanceBuilder;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Problem;
import io.github.hopt.problem.Remedy;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the instances of a network, from what its file and the user say. */
public final class InstanceFactory {
  private final NetworkFacts facts;
  private final Map<Integer, Double> marked;
  private final Map<Integer, Double> prizes;
  private final Map<Integer, Double> rootCosts;
  private final List<Integer> listed;

  public InstanceFactory(NetworkFacts facts) {
    this.facts = facts;
    marked = facts.given(Attribute.TERMINAL);
    prizes = facts.given(Attribute.PRIZE);
    rootCosts = facts.given(Attribute.ROOT_COST);
    // A no in the table of nodes removes a terminal of the file, but none that the user names.
    listed =
        facts.terminals.stream()
            .filter(node -> facts.askedTerminals || marked.getOrDefault(node, 1.0) > 0)
            .toList();
  }

  private List<Integer> required() {
    return marked.keySet().stream().filter(node -> marked.getOrDefault(node, 0.0) > 0).toList();
  }

  /** Those of the file or the user, then those of the node table. */
  public List<Integer> terminals() {
    return Stream.concat(listed.stream(), required().stream()).distinct().toList();
  }

  /** The root where none is chosen: the first that is given, else a default. */
  public int root() {
    return Stream.of(facts.askedRoots.stream(), facts.root.stream().boxed(), terminals().stream())
        .flatMap(nodes -> nodes)
        .findFirst()
        .orElse(facts.lastIsRoot ? facts.graph.nodeCount() - 1 : 0);
  }

  public String rootReason() {
    if (!facts.askedRoots.isEmpty()) {
      return "as given";
    }
    if (facts.root.isPresent()) {
      return "the file's root";
    }
    if (!terminals().isEmpty()) {
      return "the first terminal";
    }
    return facts.lastIsRoot ? "the matrix's last node" : "the list's first node";
  }

  public Problem problem() {
    if ((facts.budget.isPresent() || facts.revenues.isPresent()) && !facts.prefersTerminals) {
      return Problem.STPRBH;
    }
    if (marked.isEmpty()) {
      return selects() ? Problem.HSTP : Problem.HMSTP;
    }
    Set<Integer> required = new HashSet<>(terminals());
    required.addAll(roots());
    return required.size() == facts.graph.nodeCount() ? Problem.HMSTP : Problem.HSTP;
  }

  /** Where the roles ask something else than their author is likely to mean. */
  public List<Message> warnings() {
    if (problem() != Problem.HSTP) {
      return List.of();
    }
    if (!marked.isEmpty() && terminals().isEmpty() && prizes.isEmpty()) {
      return List.of(
          Message.of(
              "%s: The column 'terminal' never says yes, so no node must be reached. An empty cell there makes no terminal. Write yes for those that are.",
              facts.name));
    }
    List<Integer> roots = roots();
    List<Integer> bound =
        listed.stream()
            .filter(node -> !facts.prefersTerminals && !roots.contains(node))
            .filter(node -> !marked.containsKey(node))
            .filter(node -> prizes.getOrDefault(node, 0.0) > 0)
            .toList();
    if (bound.isEmpty()) {
      return List.of();
    }
    return List.of(
        Message.of(
            "%s: %s has a prize, but is a terminal of the file and so is reached at any cost.%s To let the prize decide, write no in a column 'terminal' of %s.",
            facts.name,
            Names.quote(facts.graph.label(bound.get(0))),
            bound.size() == 1 ? "" : " That holds for " + bound.size() + " nodes.",
            Remedy.of("nodes")));
  }

  /** Whether there is no HSTP to make, not even the paper's on the first half of the nodes. */
  public boolean lacksTerminals() {
    return !selects() && facts.layout == Layout.EDGES;
  }

  public Instance instance(Problem problem, int hops) {
    InstanceBuilder builder = Instance.builder(facts.graph).fixedCost(facts.fixedCost);
    // What the terminals and the prizes mean depends on the problem.
    for (Attribute attribute : Attribute.OF_NODES) {
      if (!attribute.equals(Attribute.TERMINAL) && !attribute.equals(Attribute.PRIZE)) {
        facts.given(attribute).forEach((node, value) -> builder.set(attribute, node, value));
      }
    }
    switch (problem) {
      case HMSTP -> builder.spanning();
      case HSTP -> askForTerminals(builder);
      case STPRBH -> askForRevenue(builder);
    }
    facts.limits.forEach(builder::limit);
    if (facts.limits.containsKey(Limit.MIN_AVAILABILITY)
        && !facts.linkRoles.contains(Attribute.AVAILABILITY)
        && !facts.graph.links().has(Attribute.AVAILABILITY)) {
      throw new HoptException(
          Message.of(
              "%s: %s needs the links' availabilities, and none is read. %s",
              facts.name,
              Remedy.of("minAvailability"),
              facts.layout == Layout.EDGES && facts.reading.isPresent()
                  ? Message.of(
                      "Name their column, as in %s",
                      facts.columns.offer("availability=availability"))
                  : Message.of(
                      "Give them under the heading 'availability' in %s.", Remedy.of("links"))));
    }
    roots().forEach(builder::root);
    if (facts.diameter) {
      builder.diameter();
    } else if (hasAnyRoot()) {
      builder.anyRoot();
    }
    // The question's own faults name the network, since a folder may hold many.
    Instance instance;
    try {
      instance = builder.build(0);
    } catch (HoptException senseless) {
      throw new HoptException(Message.of("%s: %s", facts.name, senseless.message()), senseless);
    }
    return instance.withHops(hops);
  }

  private void askForTerminals(InstanceBuilder builder) {
    if (lacksTerminals()) {
      throw lacks(Problem.HSTP, "terminals");
    }
    if (selects()) {
      terminals().forEach(builder::terminal);
      prizes.forEach(builder::prize);
    } else {
      IntStream.range(0, facts.graph.nodeCount() / 2).forEach(builder::terminal);
    }
    if (facts.askedRoots.isEmpty()) {
      facts.root.ifPresent(builder::terminal);
    }
  }

  private void askForRevenue(InstanceBuilder builder) {
    if (prizes.isEmpty()) {
      double[] revenues = facts.revenues.orElseThrow(() -> lacks(Problem.STPRBH, "revenues"));
      for (int node = 0; node < revenues.length; node++) {
        builder.prize(node, revenues[node]);
      }
    } else if (facts.revenues.isPresent()) {
      throw new HoptException(
          facts.name
              + " has both prizes and revenues, but under a budget the prizes are the revenues."
              + " Leave out one of the two.");
    }
    prizes.forEach(builder::prize);
    required().forEach(builder::terminal);
    builder.budget(facts.budget.orElseThrow(() -> lacks(Problem.STPRBH, "budget")));
  }

  /** What the user asks for comes before the file's root, and that before a default. */
  private List<Integer> roots() {
    if (!facts.askedRoots.isEmpty()) {
      return facts.askedRoots;
    }
    boolean onlyChosen = facts.root.isEmpty() && !rootCosts.isEmpty();
    return facts.diameter || hasAnyRoot() || onlyChosen ? List.of() : List.of(root());
  }

  private boolean hasAnyRoot() {
    return facts.anyRoot.orElse(
        facts.unrooted && facts.askedRoots.isEmpty() && rootCosts.isEmpty());
  }

  private boolean selects() {
    return !listed.isEmpty() || !marked.isEmpty() || !prizes.isEmpty();
  }

  private HoptException lacks(Problem problem, String what) {
    return new HoptException(
        Message.of(
            "%s has no %s, which the %s needs. Give %s (to solve or export), or choose another problem in %s.",
            facts.name, what, problem, Remedy.of(what), Remedy.of("problems")));
  }
}
