package io.github.hopt.exact.internal.state;

import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.DerivedProblem;
import io.github.hopt.exact.internal.model.Granularity;
import io.github.hopt.exact.internal.model.Trees;
import io.github.hopt.problem.internal.claim.Claims;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The best tree and the best bound of one search. Any thread may offer trees, raise the bound and
 * read. The listener and the stop signal are called only on the thread that made it, which passes
 * on the others' news whenever it offers, raises or asks {@link #isOver}.
 */
public final class Incumbent {
  // Where amounts have no common step, values this close, relatively, count as equal.
  private static final double RELATIVE_TOLERANCE = 1e-10;
  private static final double ROUNDING = 1e-13;

  private final CoreProblem problem;
  private final BooleanSupplier stop;
  private final DoubleSupplier ceiling;
  private final Consumer<Snapshot> listener;
  private final Thread owner = Thread.currentThread();
  private final @Nullable Incumbent whole;
  private final DerivedProblem role;
  private final double totalPrize;
  private final double worst;
  private volatile boolean stopped;
  private volatile String obstacle = "";
  private volatile Snapshot best;
  // Only the owner touches this.
  private Snapshot reported;
  // The step holds for the amounts up to this, which are all that a better tree can have.
  private double largestInStep = Double.POSITIVE_INFINITY;

  /**
   * Starts with no tree and the bound 0.
   *
   * @param ceiling the objective of a tree that is known elsewhere, or infinity. Only better trees
   *     are looked for. Any thread may ask
   */
  public Incumbent(
      CoreProblem problem,
      BooleanSupplier stop,
      DoubleSupplier ceiling,
      Consumer<Snapshot> listener) {
    this(DerivedProblem.same(problem), stop, ceiling, listener, null);
  }

  private Incumbent(
      DerivedProblem role,
      BooleanSupplier stop,
      DoubleSupplier ceiling,
      Consumer<Snapshot> listener,
      @Nullable Incumbent whole) {
    problem = role.problem();
    this.stop = stop;
    this.ceiling = ceiling;
    this.listener = listener;
    this.whole = whole;
    this.role = role;
    totalPrize = IntStream.range(0, problem.nodeCount()).mapToDouble(problem::prize).sum();
    worst = totalPrize + problem.costWeight() * problem.highestCost();
    best = new Snapshot(Trees.rootOnly(problem), Double.POSITIVE_INFINITY, 0, 0);
    reported = best;
  }

  /**
   * The incumbent of a part of this solve, owned by the calling thread. It offers its trees here,
   * looks only for those that beat the best one here, and is over when this one is.
   *
   * @param bounds is told each bound of the part, as an objective of this problem
   */
  public Incumbent forPart(DerivedProblem part, DoubleConsumer bounds) {
    Consumer<Snapshot> forward =
        new Consumer<>() {
          private double offered = Double.POSITIVE_INFINITY;

          @Override
          public void accept(Snapshot snapshot) {
            if (snapshot.objective() < offered) {
              offered = snapshot.objective();
              offer(snapshot.parents());
            }
            boolean hopeless = snapshot.bound() > part.inPart(cutoff());
            bounds.accept(hopeless ? objectiveToBeat() : part.inWhole(snapshot.bound()));
          }
        };
    return new Incumbent(part, () -> false, ceiling, forward, this);
  }

  /** The problem whose trees these are. */
  public CoreProblem problem() {
    return problem;
  }

  /** Keeps the useful part of the tree, if that is feasible and better than the best so far. */
  public void offer(int[] candidate) {
    int[] pruned = Trees.pruned(problem, candidate);
    double objective = Trees.objective(problem, pruned);
    if (objective < objective() && Trees.isFeasible(problem, pruned)) {
      keep(pruned, objective);
    }
    report();
  }

  private synchronized void keep(int[] parents, double objective) {
    if (whole == null && objective < best.bound() - Claims.ROUNDING * sizeOf(objective)) {
      // Kept beside the bound that it refutes, so that the result says so.
      best = new Snapshot(parents, objective, best.bound(), best.step());
    } else if (objective < objective() && !best.isProven()) {
      double step = best.step();
      double relevant = problem.costWeight() == 0 ? Double.MAX_VALUE : objective;
      if (relevant < largestInStep) {
        Granularity granularity = Granularity.ofObjective(problem, relevant);
        step = granularity.step();
        largestInStep = granularity.largest();
      }
      best = settled(new Snapshot(parents, objective, best.bound(), step), best.bound());
    }
  }

  /** Records that no tree better than the best one has an objective below {@code proven}. */
  public void raiseBound(double proven) {
    synchronized (this) {
      if (proven > best.bound() && !best.isProven()) {
        Snapshot raised = settled(best, proven);
        best = raised.bound() > best.bound() ? raised : best;
      }
    }
    report();
  }

  /** Rounds the bound up to a step, and to the best objective known if that is all that is left. */
  private Snapshot settled(Snapshot snapshot, double proven) {
    double step = snapshot.step();
    double cutoff = cutoff(snapshot);
    double bound =
        step > 0 && proven <= cutoff
            ? Math.max(snapshot.bound(), step * Math.ceil((proven - margin(step, proven)) / step))
            : proven;
    return new Snapshot(
        snapshot.parents(), snapshot.objective(), bound > cutoff ? toBeat(snapshot) : bound, step);
  }

  private double toBeat(Snapshot snapshot) {
    if (whole == null) {
      return Math.min(snapshot.objective(), ceiling.getAsDouble());
    }
    // An exchange of units can map the whole's objective and its cutoff to one amount.
    double above = Math.nextUp(role.inPart(whole.cutoff()));
    return Math.min(snapshot.objective(), Math.max(above, role.inPart(whole.objectiveToBeat())));
  }

  /** A subproblem whose bound is above this holds no better tree. */
  public double cutoff() {
    return cutoff(best);
  }

  private double cutoff(Snapshot snapshot) {
    double inherited =
        whole == null ? below(ceiling.getAsDouble(), snapshot.step()) : role.inPart(whole.cutoff());
    return Math.min(inherited, below(snapshot.objective(), snapshot.step()));
  }

  /** The greatest objective that counts as better than this one. */
  private double below(double objective, double step) {
    if (Double.isInfinite(objective)) {
      return objective > 0 ? 2 * Math.max(worst, 1) : objective;
    }
    double tolerance = (step > 0 ? ROUNDING : RELATIVE_TOLERANCE) * sizeOf(objective);
    double margin = margin(step, objective);
    // A ceiling need not be a multiple of the step.
    double above =
        step > 2 * margin ? step * Math.ceil((objective - margin) / step) - objective : 0;
    return objective
        - Math.max(step - margin - (above > margin ? above : 0), tolerance)
        - Double.MIN_VALUE;
  }

  private double margin(double step, double objective) {
    return 1e-6 * step + ROUNDING * sizeOf(objective);
  }

  private double sizeOf(double objective) {
    return problem.costWeight() > 0 ? Math.abs(objective) : totalPrize > 0 ? totalPrize : 1;
  }

  /** The size of the sums that bounds are made of. */
  public double magnitude() {
    return sizeOf(Math.min(worst, objectiveToBeat()));
  }

  /** The best objective known: that of the best tree here or, if it is better, in the whole. */
  public double objectiveToBeat() {
    return toBeat(best);
  }

  /** The best tree and bound, as they belong together. */
  public Snapshot snapshot() {
    return best;
  }

  /** The best tree's objective; infinite if there is none. */
  public double objective() {
    return best.objective();
  }

  /** The best tree, which nobody may change. */
  public int[] parents() {
    return best.parents();
  }

  /** The best bound. */
  public double bound() {
    return best.bound();
  }

  /** Whether no better tree is left to find. */
  public boolean isProven() {
    Snapshot snapshot = best;
    return snapshot.isProven() || snapshot.bound() > cutoff(snapshot);
  }

  /** Notes which limit keeps the search from a first tree. */
  public void blame(String limit) {
    obstacle = limit;
    if (whole != null) {
      whole.blame(limit);
    }
  }

  /** What was last {@linkplain #blame blamed}; empty if nothing was. */
  public String obstacle() {
    return obstacle;
  }

  /** Ends the search, with all of its parts, as the time limit would. */
  public void stop() {
    stopped = true;
  }

  /** Whether there is nothing left to prove, or the search was stopped. */
  public boolean isOver() {
    report();
    if (!stopped && Thread.currentThread() == owner && stop.getAsBoolean()) {
      stopped = true;
    }
    return stopped || (whole != null && whole.isOver()) || isProven();
  }

  @SuppressWarnings("ReferenceEquality") // Each change makes a new snapshot.
  private void report() {
    if (Thread.currentThread() == owner && reported != best) {
      reported = best;
      listener.accept(reported);
    }
  }
}
