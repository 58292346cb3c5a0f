package io.github.hopt.io;

import java.util.Arrays;

/**
 * What the user says about a network, in place of what its file says. An empty string changes
 * nothing.
 *
 * @param root a node's name
 * @param terminals nodes' names, separated by commas
 * @param revenues the path of a table of node and revenue
 * @param budget a number
 */
public record Overrides(String root, String terminals, String revenues, String budget) {
  /** Changes nothing. */
  public static final Overrides NONE = new Overrides("", "", "", "");

  /** The network with these settings. */
  public Network applyTo(Network network) {
    Network changed = root.isBlank() ? network : network.withRoot(root);
    if (!terminals.isBlank()) {
      changed = changed.withTerminals(Arrays.asList(terminals.split(",", -1)));
    }
    return budget.isBlank() ? changed : changed.withBudget(Numbers.parse(budget.strip()));
  }
}
