package io.github.hopt.io;

import io.github.hopt.io.internal.text.NameList;
import io.github.hopt.io.internal.text.Numbers;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Remedy;
import java.nio.file.Path;

/**
 * What the user says about a network, in place of what its file says. An empty string changes
 * nothing.
 *
 * @param root a node's name
 * @param terminals nodes' names, separated by commas; a name with a comma goes in double quotes
 * @param revenues the path of a table of node and revenue
 * @param budget a number
 */
@Deprecated
public record Overrides(String root, String terminals, String revenues, String budget) {
  /** Changes nothing. */
  public static final Overrides NONE = new Overrides("", "", "", "");

  /** Refuses a budget that is no number from 0 up. */
  public Overrides {
    double amount = Numbers.parse(budget.strip());
    if (!budget.isBlank() && !Numbers.isAmount(amount)) {
      throw new HoptException(Numbers.notAnAmount(Remedy.of("budget"), budget, amount));
    }
  }

  /**
   * The network with these settings.
   *
   * @throws HoptException if they name a node that it lacks, or the revenues cannot be read
   */
  public Network applyTo(Network network) {
    Network changed = root.isBlank() ? network : network.withRoot(root);
    if (!terminals.isBlank()) {
      changed = changed.withTerminals(NameList.parse("terminals", terminals, network.graph()));
    }
    if (!revenues.isBlank()) {
      changed = changed.withRevenues(Path.of(revenues));
    }
    return budget.isBlank() ? changed : changed.withBudget(Numbers.parse(budget.strip()));
  }
}
