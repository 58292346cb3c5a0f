package io.github.hopt.report.internal.text;

import io.github.hopt.experiment.Row;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.LeftOutSite;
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
 * @param leftOut by the same, the sites that each row does without
 */
public record SolvedNetwork(
    String name,
    Instance instance,
    List<Row> rows,
    Map<Integer, Tree> trees,
    Map<Integer, List<LeftOutSite>> leftOut) {
  /** The name of the one network, or else their number. */
  public static String title(List<SolvedNetwork> networks) {
    return networks.size() == 1 ? networks.get(0).name() : networks.size() + " networks";
  }

  /** The problem as it was asked. An HMSTP that leaves out sites is solved as an HSTP. */
  public String problem() {
    return TreeFacts.problem(rows.get(0).instance().problem(), instance);
  }

  public List<LeftOutSite> leftOut(Row row) {
    return leftOut.getOrDefault(row.instance().hops(), List.of());
  }

  public Optional<Tree> tree(Row row) {
    return Optional.ofNullable(trees.get(row.instance().hops()));
  }
}
