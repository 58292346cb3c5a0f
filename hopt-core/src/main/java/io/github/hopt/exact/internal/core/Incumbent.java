package io.github.hopt.exact.internal.core;

import io.github.hopt.problem.internal.claim.Claims;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The best tree, the best bound and the clock of one solve. Any thread may offer trees, raise the
 * bound and read. The listener and the cancel signal are called only on the thread that made it,
 * which passes on the others' news whenever it offers, raises or asks {@link #isOver}.
 */
public final class Incumbent {
  // Where amounts have no common step, values this close, relatively, count as equal.
  private static final double RELATIVE_TOLERANCE = 1e-10;
  private static final double ROUNDING = 1e-13;

  private final CoreProblem problem;
  private final StopSignal signal;
  private final Consumer<Standing> listener;
  private final Thread owner = Thread.currentThread();
  private final @Nullable Incumbent whole;
  private final Subcore role;
  private final double totalPrize;
  private final long workLimit;
  private final AtomicLong work = new AtomicLong();
  private volatile Standing best;
  // Only the owner touches this.
  private Standing reported;
  // The step holds for the amounts up to this, which are all that a better tree can have.
  private double largestInStep = Double.POSITIVE_INFINITY;

  /** Starts the clock, with no tree and the bound 0. */
  public Incumbent(
      CoreProblem problem,
      Duration timeLimit,
      BooleanSupplier cancelled,
      Consumer<Standing> listener) {
    this(
        Subcore.same(problem),
        new StopSignal(timeLimit, cancelled),
        listener,
        null,
        Long.MAX_VALUE);
  }

  private Incumbent(
      Subcore role,
      StopSignal signal,
      Consumer<Standing> listener,
      @Nullable Incumbent whole,
      long workLimit) {
    problem = role.problem();
    this.signal = signal;
    this.listener = listener;
    this.whole = whole;
    this.role = role;
    this.workLimit = workLimit;
    totalPrize = IntStream.range(0, problem.nodeCount()).mapToDouble(problem::prize).sum();
    best = new Standing(Trees.rootOnly(problem), Double.POSITIVE_INFINITY, 0, 0);
    reported = best;
  }

  /**
   * The incumbent of a part of this solve, owned by the calling thread. It offers its trees here,
   * looks only for those that beat the best one here, and is over when this one is or once it has
   * {@linkplain #spend spent} its work.
   *
   * @param bounds is told each bound of the part, as a loss of this problem
   */
  public Incumbent forPart(Subcore part, long workLimit, DoubleConsumer bounds) {
    Consumer<Standing> forward =
        new Consumer<>() {
          private double offered = Double.POSITIVE_INFINITY;

          @Override
          public void accept(Standing standing) {
            if (standing.loss() < offered) {
              offered = standing.loss();
              offer(part.lift().apply(standing.parents()));
            }
            boolean hopeless = standing.bound() > part.inPart(cutoff());
            bounds.accept(hopeless ? lossToBeat() : part.inWhole(standing.bound()));
          }
        };
    return new Incumbent(part, signal, forward, this, workLimit);
  }

  /** The problem whose trees these are. */
  public CoreProblem problem() {
    return problem;
  }

  /** Keeps the useful part of the tree, if that is feasible and better than the best so far. */
  public void offer(int[] candidate) {
    int[] pruned = Trees.pruned(problem, candidate);
    double loss = Trees.loss(problem, pruned);
    if (loss < loss() && Trees.isFeasible(problem, pruned)) {
      keep(pruned, loss);
    }
    report();
  }

  private synchronized void keep(int[] parents, double loss) {
    if (whole == null && loss < best.bound() - Claims.ROUNDING * sizeOf(loss)) {
      // Kept beside the bound that it refutes, so that the result says so.
      best = new Standing(parents, loss, best.bound(), best.step());
    } else if (loss < loss() && !best.isProven()) {
      double step = best.step();
      double relevant = problem.isBudgeted() ? Double.MAX_VALUE : loss;
      if (relevant < largestInStep) {
        Granularity granularity = Granularity.ofLosses(problem, relevant);
        step = granularity.step();
        largestInStep = granularity.largest();
      }
      best = settled(new Standing(parents, loss, best.bound(), step), best.bound());
    }
  }

  /** Records that no tree better than the best one has a loss below {@code proven}. */
  public void raiseBound(double proven) {
    synchronized (this) {
      if (proven > best.bound() && !best.isProven()) {
        Standing raised = settled(best, proven);
        best = raised.bound() > best.bound() ? raised : best;
      }
    }
    report();
  }

  /** Rounds the bound up to a step, and to the best loss known if that is all that is left. */
  private Standing settled(Standing standing, double proven) {
    double step = standing.step();
    double cutoff = cutoff(standing);
    double bound =
        step > 0 && proven <= cutoff
            ? Math.max(standing.bound(), step * Math.ceil((proven - margin(step, proven)) / step))
            : proven;
    return new Standing(
        standing.parents(), standing.loss(), bound > cutoff ? toBeat(standing) : bound, step);
  }

  private double toBeat(Standing standing) {
    if (whole == null) {
      return standing.loss();
    }
    // An exchange of units can map the whole's loss and its cutoff to one amount.
    double above = Math.nextUp(role.inPart(whole.cutoff()));
    return Math.min(standing.loss(), Math.max(above, role.inPart(whole.lossToBeat())));
  }

  /** A subproblem whose bound is above this holds no better tree. */
  public double cutoff() {
    return cutoff(best);
  }

  private double cutoff(Standing standing) {
    double inherited = whole == null ? Double.MAX_VALUE : role.inPart(whole.cutoff());
    if (!standing.hasTree()) {
      return problem.isBudgeted() ? Math.min(inherited, 2 * sizeOf(0)) : inherited;
    }
    double loss = standing.loss();
    double step = standing.step();
    double tolerance = (step > 0 ? ROUNDING : RELATIVE_TOLERANCE) * sizeOf(loss);
    return Math.min(
        inherited, loss - Math.max(step - margin(step, loss), tolerance) - Double.MIN_VALUE);
  }

  private double margin(double step, double loss) {
    return 1e-6 * step + ROUNDING * sizeOf(loss);
  }

  private double sizeOf(double loss) {
    return !problem.isBudgeted() ? loss : totalPrize > 0 ? totalPrize : 1;
  }

  /** The size of the sums that bounds are made of. */
  public double magnitude() {
    return sizeOf(lossToBeat());
  }

  /** The best loss known: that of the best tree here or, if it is better, in the whole. */
  public double lossToBeat() {
    return toBeat(best);
  }

  /** The best tree and bound, as they belong together. */
  public Standing standing() {
    return best;
  }

  /** The best tree's loss; infinite if there is none. */
  public double loss() {
    return best.loss();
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
    Standing standing = best;
    return standing.isProven() || standing.bound() > cutoff(standing);
  }

  /** Counts operations, of about a nanosecond each, against the limits of a part and its wholes. */
  public void spend(long operations) {
    work.addAndGet(operations);
    if (whole != null) {
      whole.spend(operations);
    }
  }

  /** The operations spent so far, in the parts too. */
  public long work() {
    return work.get();
  }

  /** Ends the solve, with all of its parts, as the time limit would. */
  public void stop() {
    signal.raise();
  }

  /** Whether there is nothing left to prove, or no time or work left to prove it. */
  public boolean isOver() {
    report();
    return (whole == null ? signal.isRaised() : whole.isOver())
        || work() >= workLimit
        || isProven();
  }

  @SuppressWarnings("ReferenceEquality") // Each change makes a new standing.
  private void report() {
    if (Thread.currentThread() == owner && reported != best) {
      reported = best;
      listener.accept(reported);
    }
  }
}
