package io.github.hopt.exact.internal.centre;

import io.github.hopt.problem.Control;
import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.problem.Tree;
import io.github.hopt.problem.internal.claim.Claims;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * On a large complete graph, any node may be the centre and any pair the central link: too many for
 * one search. So trees come from a {@link FixedCentre} and bounds from a {@link PricedCentre}, in
 * rounds of growing length. Only if these finish with a gap is the instance itself searched.
 */
public final class CentreSearch {
  private static final long FIRST_ROUND = Duration.ofMinutes(1).toNanos();
  private static final double SHARE_OF_START = 0.08;
  private static final double SHARE_OF_FIRST_TREES = 0.12;
  private static final double SHARE_OF_BOUND = 0.45;
  // An odd diameter adds a node for each link.
  private static final long MOST_CENTRAL_LINKS = 500_000;

  private final Instance instance;
  private final Control control;
  private final long deadline;
  private final Supplier<Optional<Result>> outside;
  private final Solver solver;
  private final Random random;
  // Makes smaller values better, whatever the problem.
  private final double sign;
  private @Nullable Tree best;
  private double bound;
  private boolean cancelled;

  /**
   * Does nothing yet.
   *
   * @param deadline as {@link System#nanoTime} tells it
   * @param outside gives a tree of the instance and a bound for it, if others have found any
   */
  public CentreSearch(
      Instance instance,
      Control control,
      long deadline,
      Supplier<Optional<Result>> outside,
      Solver solver) {
    this.instance = instance;
    this.control = control;
    this.deadline = deadline;
    this.outside = outside;
    this.solver = solver;
    random = new Random(control.seed());
    sign = instance.problem().maximizes() ? -1 : 1;
    bound = -IntStream.range(0, instance.graph().nodeCount()).mapToDouble(instance::revenue).sum();
  }

  /**
   * Whether the centre is free and matters, and the graph is complete with more nodes than this.
   */
  public static boolean suits(Instance instance, int smallNodes) {
    Graph graph = instance.graph();
    long nodes = graph.nodeCount();
    return (instance.hasAnyRoot() || instance.limitsDiameter())
        && nodes > smallNodes
        && !graph.isDirected()
        && graph.linkCount() == nodes * (nodes - 1) / 2
        && Forests.radius(instance) > 0
        && instance.hops() < nodes - 1
        && IntStream.range(0, graph.nodeCount())
                .filter(node -> Forests.mayBeCentral(instance, node))
                .count()
            >= Forests.centreSize(instance);
  }

  /** Solves an instance in which {@link Instance#infeasibility} finds no obstacle. */
  public Result run() {
    long round = Math.min(FIRST_ROUND, nanosLeft());
    // The next smaller diameter has a central node, and a tree wherever the budget allows.
    boolean odd = Forests.centreSize(instance) == 2;
    Instance start = odd ? instance.withHops(instance.hops() - 1) : instance;
    solve(
        start,
        (long) (SHARE_OF_START * round),
        Optional.empty(),
        step ->
            take(step.tree().map(this::ofInstance), odd ? OptionalDouble.empty() : bound(step)));
    for (boolean settled = best == null || best.roots().isEmpty(); !settled && !isOver(); ) {
      round = Math.min(round, nanosLeft());
      long end = System.nanoTime() + round;
      improveTree((long) (SHARE_OF_FIRST_TREES * round));
      settled = raiseBound((long) (SHARE_OF_BOUND * round));
      settled &= improveTree(end - System.nanoTime());
      round *= 2;
    }
    if (!isOver() && (!odd || instance.graph().linkCount() <= MOST_CENTRAL_LINKS)) {
      Result last = solve(instance, nanosLeft(), result(), this::take);
      if (last.status() == Status.INFEASIBLE) {
        return last;
      }
    }
    return result().orElseGet(() -> Result.stopped(Double.NEGATIVE_INFINITY, sign * bound));
  }

  /** Returns whether there is no better tree around the centre that it tried. */
  private boolean improveTree(long nanos) {
    Tree known = best;
    if (known == null || isOver()) {
      return true;
    }
    FixedCentre fixed = new FixedCentre(instance, Medians.of(known, random));
    Result last =
        solve(
            fixed.forest,
            nanos,
            fixed.split(known).map(tree -> Result.bounded(tree, -sign * Double.POSITIVE_INFINITY)),
            step -> take(step.tree().flatMap(fixed::joined), OptionalDouble.empty()));
    return last.status() != Status.TIME_LIMIT;
  }

  /** Returns whether the relaxation was solved. */
  private boolean raiseBound(long nanos) {
    Tree known = best;
    if (known == null || isOver()) {
      return true;
    }
    PricedCentre priced = new PricedCentre(known);
    Result last =
        solve(
            priced.forest,
            nanos,
            Optional.empty(),
            step -> take(Optional.empty(), priced.bound(step)));
    return last.status() != Status.TIME_LIMIT;
  }

  private Result solve(
      Instance part, long nanos, Optional<Result> known, Consumer<Result> watcher) {
    Duration limit = Duration.ofNanos(Math.max(0, Math.min(nanos, nanosLeft())));
    Result last =
        solver.solve(
            part, new Control(limit, random.nextLong(), this::isOver, watcher), () -> known);
    watcher.accept(last);
    return last;
  }

  private void take(Result step) {
    take(step.tree(), bound(step));
  }

  private void take(Optional<Tree> tree, OptionalDouble proven) {
    Tree known = best;
    Optional<Tree> better =
        tree.filter(it -> known == null || sign * it.value() < sign * known.value());
    double raised = Math.max(bound, sign * proven.orElse(sign * bound));
    if (better.isPresent() || raised > bound) {
      best = better.orElse(known);
      bound = raised;
      result().ifPresent(control.progress());
    }
  }

  private OptionalDouble bound(Result step) {
    return sign > 0 ? step.lower() : step.upper();
  }

  private Tree ofInstance(Tree tree) {
    return Tree.checked(instance, Forests.parents(tree), tree.roots());
  }

  private Optional<Result> result() {
    return Optional.ofNullable(best).map(tree -> Claims.join(tree, sign * bound));
  }

  private boolean isOver() {
    outside.get().ifPresent(this::take);
    cancelled = cancelled || control.cancelled().getAsBoolean();
    return cancelled || nanosLeft() <= 0 || (best != null && bound >= sign * best.value());
  }

  private long nanosLeft() {
    return deadline - System.nanoTime();
  }

  /** Solves an instance through the directed core. */
  public interface Solver {
    /** Solves it, and takes up a tree and a bound that are known for it. */
    Result solve(Instance instance, Control control, Supplier<Optional<Result>> known);
  }
}
