package io.github.hopt.io.internal.role;

import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.InstanceBuilder;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a node table or a file says of single nodes, by node. What is not said has no entry. */
public final class NodeRoles {
  /** In the order of the input, since the first terminal is the default root. */
  public final Map<Integer, Boolean> terminals = new LinkedHashMap<>();

  public final Map<Integer, Double> costs = new HashMap<>();
  public final Map<Integer, Double> prizes = new HashMap<>();
  public final Map<Integer, Double> rootCosts = new HashMap<>();
  public final Map<Integer, Integer> maxHops = new HashMap<>();
  public final Map<Integer, Boolean> relays = new HashMap<>();

  /** Adds the other roles, which replace these where both speak of a node. */
  public void putAll(NodeRoles other) {
    terminals.putAll(other.terminals);
    costs.putAll(other.costs);
    prizes.putAll(other.prizes);
    rootCosts.putAll(other.rootCosts);
    maxHops.putAll(other.maxHops);
    relays.putAll(other.relays);
  }

  public void put(Attribute role, int node, double value) {
    if (role.equals(Attribute.MAX_HOPS)) {
      maxHops.put(node, (int) value);
    } else if (role.equals(Attribute.RELAY)) {
      relays.put(node, value > 0);
    } else {
      Map<Integer, Double> amounts =
          Map.of(
                  Attribute.NODE_COST,
                  costs,
                  Attribute.PRIZE,
                  prizes,
                  Attribute.ROOT_COST,
                  rootCosts)
              .get(role);
      if (amounts == null) {
        throw new HoptException("The role " + role + " cannot be given by a node's name.");
      }
      amounts.put(node, value);
    }
  }

  /** The nodes that must be reached. */
  public List<Integer> required() {
    return terminals.keySet().stream().filter(terminals::get).toList();
  }

  /** Whether these roles say which nodes are wanted, so that not all must be reached. */
  public boolean select() {
    return !terminals.isEmpty() || !prizes.isEmpty();
  }

  /** Adds what holds in every problem: all but the terminals and the prizes. */
  public void constrain(InstanceBuilder builder) {
    costs.forEach(builder::nodeCost);
    rootCosts.forEach(builder::rootCost);
    maxHops.forEach(builder::maxHops);
    relays.entrySet().stream()
        .filter(relay -> !relay.getValue())
        .map(Map.Entry::getKey)
        .forEach(builder::noRelay);
  }
}
