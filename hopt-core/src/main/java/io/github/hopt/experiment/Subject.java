package io.github.hopt.experiment;

import io.github.hopt.io.Network;
import io.github.hopt.problem.LeftOutSite;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One instance that a run is asked about. The network has its limits besides the hops. */
@Deprecated
public record Subject(Network network, Problem problem, int hops) {
  private static final List<Integer> PAPER_HOPS = IntStream.rangeClosed(2, 10).boxed().toList();

  /**
   * Each network with each problem and hop limit.
   *
   * @param problems empty for each network's default problems
   * @param hops empty for each network's own limit, or the paper's 2 to 10 where it has none
   */
  public static List<Subject> matrix(
      List<Network> networks, List<Problem> problems, List<Integer> hops) {
    List<Subject> subjects = new ArrayList<>();
    for (Network network : networks) {
      List<Integer> ownHops =
          network.hopLimit().isPresent() ? List.of(network.hopLimit().getAsInt()) : PAPER_HOPS;
      for (Problem problem : problems.isEmpty() ? network.defaultProblems() : problems) {
        for (int limit : hops.isEmpty() ? ownHops : hops) {
          subjects.add(new Subject(network, problem, limit));
        }
      }
    }
    return subjects;
  }

  /** The sites that its instance does without. */
  public List<LeftOutSite> leftOut() {
    return network.leftOut(problem, hops);
  }

  public InstanceKey key() {
    return InstanceKey.of(
        network.name(), problem, limit -> limit.equals(Limit.HOPS) ? hops : network.limit(limit));
  }
}
