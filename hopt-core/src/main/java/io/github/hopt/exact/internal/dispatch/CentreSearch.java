package io.github.hopt.exact.internal.dispatch;

import io.github.hopt.exact.internal.state.WorkBudget;
import io.github.hopt.exact.internal.transform.Centre;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.Design;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.InstanceBuilder;
import io.github.hopt.problem.Tree;
import io.github.hopt.problem.internal.path.PathSum;
import java.time.Duration;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * Solves an instance whose root or centre is free, through instances in which it is settled. It
 * tries every centre, lowest bound first: ascents rule most of them out, and the rest share the
 * best tree. Where that would take long, {@link CentreRounds} come first.
 */
final class CentreSearch {
  /**
   * A centre that may hold a better tree, and the work for its next search; 0 before its survey.
   */
  private record Open(Centre centre, double bound, long work, int number) {}

  private final Terms terms;
  private final BestKnown best;
  private final Instance instance;
  private final Candidates candidates;
  private final PriorityQueue<Open> open =
      new PriorityQueue<>(Comparator.comparingDouble(Open::bound).thenComparingInt(Open::number));
  private double lowestSurveyed = Double.POSITIVE_INFINITY;

  CentreSearch(Terms terms) {
    this.terms = terms;
    best = terms.best();
    instance = best.instance;
    candidates = new Candidates(instance);
  }

  void run() {
    SmallTrees.offer(best);
    if (instance.limitsDiameter() && instance.hops() < 2) {
      best.take(Optional.empty(), best.value());
      return;
    }
    int[] found = candidates.reach.found();
    if (found.length > 0 && candidates.isPossible(found[0], found[found.length - 1])) {
      // However little time is left, this gives a first tree.
      new Attempt(terms, Centre.at(found[0], found[found.length - 1]), 0, 0, bound -> {})
          .run(RootedSearch::run);
    }

    double layers =
        candidates.rootIsImmaterial
            ? 1
            : Math.min(
                instance.limitsDiameter() ? instance.hops() / 2 : instance.hops(),
                DispatchTuning.MOST_LAYERS);
    double size = 2.0 * candidates.count() * instance.graph().linkCount() * layers;
    if (size > terms.thresholds().centreWork() && candidates.count() > 1) {
      boolean listable = candidates.count() <= DispatchTuning.MOST_CENTRES;
      new CentreRounds(terms, candidates)
          .run(listable ? size * DispatchTuning.SURVEY_NANOS : Double.POSITIVE_INFINITY);
    }
    if (candidates.rerootable && !candidates.rootIsImmaterial && !isOver()) {
      solveWithoutLimits();
    }
    if (!isOver()) {
      tryAll();
    }
  }

  /**
   * The optimum without limits on paths is a bound, and the answer if it fits them from its middle.
   */
  private void solveWithoutLimits() {
    InstanceBuilder builder = instance.toBuilder();
    for (PathSum sum : PathSum.ALL) {
      sum.limit().nodeAttribute().ifPresent(builder.limit(sum.limit(), sum.limit().none())::clear);
    }
    Control control =
        Control.within(Duration.ofNanos(best.nanosLeft()))
            .cancelledBy(best::isOver)
            .watchedBy(step -> best.take(step.tree().flatMap(this::centred), best.boundOf(step)));
    BestKnown loose = new BestKnown(builder.build(), control, Optional::empty);
    WorkBudget work = terms.work().part(DispatchTuning.FIRST_ATTEMPT, () -> false);
    new CentreSearch(new Terms(loose, work, terms.random(), terms.allowance(), terms.thresholds()))
        .run();
  }

  /** The tree hung on the middle of its longest path, if it then keeps the limits. */
  private Optional<Tree> centred(Tree tree) {
    Design design = tree.design();
    for (int turn = 0; turn < 2 && !design.roots().isEmpty(); turn++) {
      int[] nodes = design.nodes();
      int node = nodes[nodes.length - 1];
      for (int steps = turn == 0 ? 0 : design.depth(node) / 2; steps > 0; steps--) {
        node = design.parent(node);
      }
      design = design.hungOn(node);
    }
    return Tree.checked(design).under(instance);
  }

  private void tryAll() {
    double lost = best.leastValue;
    for (Iterator<Centre> all = candidates.all().iterator();
        all.hasNext() && !(open.size() % 4096 == 4095 && isOver()); ) {
      Centre centre = all.next();
      List<Integer> excluded = centre.excluded();
      lost +=
          excluded.isEmpty()
              ? 0
              : instance.value(Attribute.PRIZE, excluded.get(excluded.size() - 1)) * (1 - 1e-12);
      open.add(new Open(centre, Math.max(best.bound(), lost), 0, open.size()));
    }
    while (!isOver()) {
      raise(lowestOpen());
      if (!isOver()) {
        advance(open.remove());
      }
    }
  }

  private void advance(Open next) {
    double others = lowestOpen();
    boolean last = others >= best.value();
    boolean surveys = next.work() == 0 && !last;
    Attempt attempt =
        attempt(next, surveys || last ? Long.MAX_VALUE : next.work(), others)
            .run(surveys ? RootedSearch::survey : RootedSearch::run);
    long spent = attempt.solve.work().spent();
    double bound = Math.max(next.bound(), attempt.bound());
    if (surveys && !attempt.isClosed() && bound < lowestSurveyed) {
      // The surveys may take long, so the most promising centre so far gives a tree meanwhile.
      lowestSurveyed = bound;
      attempt =
          attempt(next, DispatchTuning.PROBE_WORK_FACTOR * spent, others).run(RootedSearch::run);
    }
    if (!attempt.isClosed()) {
      long work =
          surveys
              ? Math.max(DispatchTuning.FIRST_ATTEMPT, DispatchTuning.ATTEMPT_WORK_FACTOR * spent)
              : Long.MAX_VALUE;
      open.add(new Open(next.centre(), Math.max(bound, attempt.bound()), work, next.number()));
    }
  }

  private Attempt attempt(Open next, long work, double others) {
    return new Attempt(
        terms, next.centre(), work, Long.MAX_VALUE, bound -> raise(Math.min(bound, others)));
  }

  /**
   * The centres that are closed hold nothing better than the best tree, which is all that they
   * show.
   */
  private void raise(double bound) {
    best.take(Optional.empty(), Math.min(bound, best.value()));
  }

  private double lowestOpen() {
    return open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().bound();
  }

  private boolean isOver() {
    return best.isOver() || terms.work().isSpent();
  }
}
