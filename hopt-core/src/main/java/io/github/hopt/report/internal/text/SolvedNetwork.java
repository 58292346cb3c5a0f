package io.github.hopt.report.internal.text;

import io.github.hopt.experiment.Row;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Tree;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One problem on one network, with its answer at each limit.
 *
 * @param instance the problem, at any of the limits
 * @param rows one a limit, the tightest first
 * @param trees by the {@code hops} of their rows' keys, where there is one
 */
public record SolvedNetwork(
    String name, Instance instance, List<Row> rows, Map<Integer, Tree> trees) {
  /** The name of the one network, or else their number. */
  public static String title(List<SolvedNetwork> networks) {
    return networks.size() == 1 ? networks.get(0).name() : networks.size() + " networks";
  }

  public Optional<Tree> tree(Row row) {
    return Optional.ofNullable(trees.get(row.instance().hops()));
  }
}
