package io.github.hopt.exact.internal.dispatch;

import io.github.hopt.exact.internal.transform.Centre;
import io.github.hopt.problem.GraphBuilder;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Tree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Among too many centres to try them all, takes turns by the clock, in rounds of growing length.
 * Trees come from the centre that wins a race of short searches. Bounds come from the forest in
 * which any node may be a root for a penalty, less the penalty of one centre.
 */
final class CentreRounds {
  private final Terms terms;
  private final BestKnown best;
  private final Instance instance;
  private final CentreProposals proposals;
  private double penaltyFactor = 1;
  private double penaltyStep = 2;

  CentreRounds(Terms terms, Candidates candidates) {
    this.terms = terms;
    best = terms.best();
    instance = best.instance;
    proposals = new CentreProposals(instance, candidates, terms.random().split());
  }

  /** Returns once trying all centres, which takes about so long, is the better use of time. */
  void run(double nanosForAll) {
    long round =
        (long)
            Math.max(
                DispatchTuning.SHORTEST_ROUND,
                Math.min(DispatchTuning.LONGEST_FIRST_ROUND, nanosForAll / 4));
    for (double spent = 0;
        2 * spent < nanosForAll && !best.isOver() && !terms.work().isSpent();
        round *= 2) {
      round = Math.min(round, best.nanosLeft());
      long end = System.nanoTime() + round;
      Optional<Centre> centre = race((long) (DispatchTuning.SHARE_OF_CHOICE * round));
      raiseBound((long) (DispatchTuning.SHARE_OF_BOUND * round));
      centre.ifPresent(winner -> search(winner, end - System.nanoTime()));
      spent += round;
    }
  }

  /**
   * Successive halving: each heat has a third of the centres of the last, and as much time in all.
   */
  private Optional<Centre> race(long nanos) {
    long end = System.nanoTime() + nanos;
    List<Map.Entry<Centre, Double>> field = new ArrayList<>();
    Set<Centre> tried = new HashSet<>();
    for (int misses = 0;
        misses < 100 && end - System.nanoTime() > nanos * 2 / 3 && !best.isOver(); ) {
      Optional<Centre> next = proposals.next(best.tree()).filter(tried::add);
      next.ifPresent(centre -> field.add(Map.entry(centre, glance(centre))));
      misses = next.isPresent() ? 0 : misses + 1;
    }
    for (int heats = 2; heats > 0 && !best.isOver(); heats--) {
      field.sort(Map.Entry.comparingByValue());
      field.subList(Math.min(field.size(), heats == 2 ? 6 : 2), field.size()).clear();
      long each = (end - System.nanoTime()) / heats / Math.max(1, field.size());
      field.replaceAll(entry -> Map.entry(entry.getKey(), search(entry.getKey(), each)));
    }
    return best.tree()
        .flatMap(proposals::centreOf)
        .or(() -> field.stream().min(Map.Entry.comparingByValue()).map(Map.Entry::getKey));
  }

  /** The value of a tree that is built quickly. */
  private double glance(Centre centre) {
    return new Attempt(terms, centre, Long.MAX_VALUE, Long.MAX_VALUE, bound -> {})
        .run(RootedSearch::sketch)
        .value();
  }

  private double search(Centre centre, long nanos) {
    return best.isOver()
        ? Double.POSITIVE_INFINITY
        : new Attempt(terms, centre, Long.MAX_VALUE, nanos, bound -> {})
            .run(RootedSearch::anneal)
            .value();
  }

  /** The penalty goes on in one direction from round to round, and turns once that has not paid. */
  private void raiseBound(long nanos) {
    if (best.isOver()) {
      return;
    }
    double before = best.bound();
    double first = best.tree().map(CentreRounds::firstPenalty).orElse(1.0);
    double penalty = Math.min(GraphBuilder.MAX_AMOUNT, penaltyFactor * first);
    // A whole number keeps the costs' common step.
    Centre forest = Centre.penalised(penalty < 10 ? penalty : Math.rint(penalty));
    new Attempt(terms, forest, Long.MAX_VALUE, nanos, bound -> best.take(Optional.empty(), bound))
        .run(RootedSearch::bound);
    penaltyStep = best.bound() > before ? penaltyStep : 1 / Math.sqrt(penaltyStep);
    penaltyFactor *= penaltyStep;
  }

  /**
   * About what one more root would save. Without terminals, that is the profit of a whole tree, and
   * half as much again since the ascents are not exact. In a plane, the links to the nearest of m
   * roots shorten as 1 / sqrt(m), so a second saves about a quarter of them. It can also replace a
   * link, or a path between far terminals. A tree on m terminals is about sqrt(m) / 2 such paths.
   */
  static double firstPenalty(Tree tree) {
    Instance instance = tree.instance();
    int size = Centre.size(instance);
    List<Tree.Link> links = tree.links();
    double top =
        links.stream().filter(link -> link.depth() <= size).mapToDouble(Tree.Link::cost).sum();
    double highest = links.stream().mapToDouble(Tree.Link::cost).max().orElse(0);
    int nodeCount = instance.graph().nodeCount();
    double profit = IntStream.range(0, nodeCount).mapToDouble(instance::prize).sum() - tree.value();
    double whole = instance.problem().maximizes() ? tree.cost() / 4 : 1.5 * profit / size;
    long terminals = IntStream.range(0, nodeCount).filter(instance::isTerminal).count();
    // Two penalties come off for a central link. If the forest has one root, the excess is lost.
    double share = size == 1 ? 2 / Math.sqrt((double) terminals) : 3.0 / terminals;
    double listed = terminals == 0 ? whole : share * tree.cost();
    return Math.max(
        Math.max(Double.MIN_NORMAL, instance.graph().metric().isEmpty() ? listed : 0),
        Math.max(highest, top / 4));
  }
}
