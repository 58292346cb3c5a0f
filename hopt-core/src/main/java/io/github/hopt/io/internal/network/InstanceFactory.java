package io.github.hopt.io.internal.network;

import io.github.hopt.io.internal.network.NetworkFacts.Layout;
import io.github.hopt.io.internal.role.NodeRoles;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.InstanceBuilder;
import io.github.hopt.problem.Problem;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the instances of a network, from what its file and the user say. */
public final class InstanceFactory {
  private final NetworkFacts facts;

  public InstanceFactory(NetworkFacts facts) {
    this.facts = facts;
  }

  /** Those of the file or the user, then those of the node table. */
  public List<Integer> terminals() {
    return Stream.concat(facts.terminals.stream(), facts.roles.required().stream())
        .distinct()
        .toList();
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
    if (facts.roles.terminals.isEmpty()) {
      return selects() ? Problem.HSTP : Problem.HMSTP;
    }
    Set<Integer> required = new HashSet<>(terminals());
    required.addAll(roots());
    return required.size() == facts.graph.nodeCount() ? Problem.HMSTP : Problem.HSTP;
  }

  /** Where the roles ask something else than their author is likely to mean. */
  public List<String> warnings() {
    NodeRoles roles = facts.roles;
    if (problem() != Problem.HSTP) {
      return List.of();
    }
    if (!roles.terminals.isEmpty() && terminals().isEmpty() && roles.prizes.isEmpty()) {
      return List.of(
          facts.name
              + ": The column 'terminal' never says yes, so no node must be reached. An empty cell"
              + " there makes no terminal. Write yes for those that are.");
    }
    List<Integer> roots = roots();
    List<Integer> bound =
        facts.terminals.stream()
            .filter(node -> !facts.prefersTerminals && !roots.contains(node))
            .filter(node -> !roles.terminals.containsKey(node))
            .filter(node -> roles.prizes.getOrDefault(node, 0.0) > 0)
            .toList();
    if (bound.isEmpty()) {
      return List.of();
    }
    return List.of(
        ("%s: %s has a prize, but is a terminal of the file and so is reached at any cost.%s"
                + " To let the prize decide, write no in a column 'terminal' of hopt.nodes.")
            .formatted(
                facts.name,
                Names.quote(facts.graph.label(bound.get(0))),
                bound.size() == 1 ? "" : " That holds for " + bound.size() + " nodes."));
  }

  /** Whether there is no HSTP to pose, not even the paper's on the first half of the nodes. */
  public boolean lacksTerminals() {
    return !selects() && facts.layout == Layout.EDGES;
  }

  public Instance instance(Problem problem, int hops) {
    InstanceBuilder builder = Instance.builder(facts.graph).fixedCost(facts.fixedCost);
    facts.roles.constrain(builder);
    switch (problem) {
      case HMSTP -> builder.spanning();
      case HSTP -> askForTerminals(builder);
      case STPRBH -> askForRevenue(builder);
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
      throw new HoptException(facts.name + ": " + senseless.getMessage(), senseless);
    }
    return instance.withHops(hops);
  }

  private void askForTerminals(InstanceBuilder builder) {
    if (lacksTerminals()) {
      throw lacks(Problem.HSTP, "terminals");
    }
    if (selects()) {
      terminals().forEach(builder::terminal);
      facts.roles.prizes.forEach(builder::prize);
    } else {
      IntStream.range(0, facts.graph.nodeCount() / 2).forEach(builder::terminal);
    }
    if (facts.askedRoots.isEmpty()) {
      facts.root.ifPresent(builder::terminal);
    }
  }

  private void askForRevenue(InstanceBuilder builder) {
    if (facts.roles.prizes.isEmpty()) {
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
    facts.roles.prizes.forEach(builder::prize);
    facts.roles.required().forEach(builder::terminal);
    builder.budget(facts.budget.orElseThrow(() -> lacks(Problem.STPRBH, "budget")));
  }

  /** What the user asks for comes before the file's root, and that before a default. */
  private List<Integer> roots() {
    if (!facts.askedRoots.isEmpty()) {
      return facts.askedRoots;
    }
    boolean onlyChosen = facts.root.isEmpty() && !facts.roles.rootCosts.isEmpty();
    return facts.diameter || hasAnyRoot() || onlyChosen ? List.of() : List.of(root());
  }

  private boolean hasAnyRoot() {
    return facts.anyRoot.orElse(
        facts.unrooted && facts.askedRoots.isEmpty() && facts.roles.rootCosts.isEmpty());
  }

  private boolean selects() {
    return !facts.terminals.isEmpty() || facts.roles.select();
  }

  private HoptException lacks(Problem problem, String what) {
    return new HoptException(
        ("%s has no %s, which the %s needs."
                + " Give hopt.%s (to solve or export), or choose another problem in hopt.problems.")
            .formatted(facts.name, what, problem, what));
  }
}
