package io.github.hopt.problem;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What a solve established: an interval that holds the optimum, and the best tree, if any. */
public final class Result {
  private final Status status;
  private final double value;
  private final double lower;
  private final double upper;
  private final @Nullable Tree tree;
  private final String message;
  private final @Nullable StopCause stopCause;
  private final @Nullable DesignCheck start;

  private Result(
      Status status,
      double value,
      double lower,
      double upper,
      @Nullable Tree tree,
      String message) {
    if (lower > upper) {
      throw new IllegalArgumentException("The interval " + lower + ".." + upper + " is empty.");
    }
    this.status = status;
    this.value = value;
    this.lower = lower;
    this.upper = upper;
    this.tree = tree;
    this.message = message;
    this.stopCause = null;
    this.start = null;
  }

  private Result(Result stopped, @Nullable StopCause cause, @Nullable DesignCheck start) {
    this.start = start;
    this.status = stopped.status;
    this.value = stopped.value;
    this.lower = stopped.lower;
    this.upper = stopped.upper;
    this.tree = stopped.tree;
    this.message = stopped.message;
    this.stopCause = cause;
  }

  /** A tree that is proven optimal. */
  public static Result proven(Tree tree) {
    return bounded(tree, tree.value());
  }

  /**
   * A tree, and a bound that no tree beats (infinite if there is none). The result is optimal if
   * the two are equal.
   */
  public static Result bounded(Tree tree, double bound) {
    double value = tree.value();
    Status status = value == bound ? Status.OPTIMAL : Status.TIME_LIMIT;
    return tree.instance().problem().maximizes()
        ? new Result(status, value, value, bound, tree, "")
        : new Result(status, value, bound, value, tree, "");
  }

  /** A solve that was stopped without a solution. An end that is not known is infinite. */
  public static Result stopped(double lower, double upper) {
    return new Result(Status.TIME_LIMIT, Double.NaN, lower, upper, null, "");
  }

  /** A solved LP relaxation: its value, and the certified interval around it. */
  public static Result relaxation(double value, double lower, double upper) {
    return new Result(Status.OPTIMAL, value, lower, upper, null, "");
  }

  /** There is no solution, for the reason given. */
  public static Result infeasible(String reason) {
    return new Result(Status.INFEASIBLE, Double.NaN, Double.NaN, Double.NaN, null, reason);
  }

  /** The solve failed, for the reason given. */
  public static Result error(String reason) {
    return new Result(Status.ERROR, Double.NaN, Double.NaN, Double.NaN, null, reason);
  }

  /** The same result with a message, which says why it has no tree. */
  public Result explained(String why) {
    return new Result(status, value, lower, upper, tree, why);
  }

  /** How the solve ended. */
  public Status status() {
    return status;
  }

  /**
   * Why the status is {@link Status#TIME_LIMIT}, in each final result of {@code Hopt} and the exact
   * solver. Empty for any other status.
   */
  public Optional<StopCause> stopCause() {
    return Optional.ofNullable(stopCause);
  }

  /** The same with this cause, if it was stopped early at all. */
  public Result stoppedBy(StopCause cause) {
    return status == Status.TIME_LIMIT ? new Result(this, cause, start) : this;
  }

  /** The design that {@code Hopt.start} named, with its price and the rules that it breaks. */
  public Optional<DesignCheck> start() {
    return Optional.ofNullable(start);
  }

  /** The same, as the result of a search from this design. */
  public Result startedFrom(DesignCheck design) {
    return new Result(this, stopCause, design);
  }

  /** By how much the tree is better than the {@link #start}, if there are both. */
  public OptionalDouble saving() {
    return start == null || tree == null ? OptionalDouble.empty() : figure(start.saving(value));
  }

  /** The best tree's objective value, or the LP's. */
  public OptionalDouble value() {
    return figure(value);
  }

  /** The optimum is at least this. */
  public OptionalDouble lower() {
    return figure(lower);
  }

  /** The optimum is at most this. */
  public OptionalDouble upper() {
    return figure(upper);
  }

  /** The interval's width as a fraction of its upper end. */
  public OptionalDouble gap() {
    return figure(upper == lower ? 0 : (upper - lower) / Math.abs(upper));
  }

  /** The best tree found. */
  public Optional<Tree> tree() {
    return Optional.ofNullable(tree);
  }

  /** Why the result is infeasible, is an error or has no tree; otherwise empty. */
  public String message() {
    return message;
  }

  @Override
  public String toString() {
    return status.label() + " " + (message.isEmpty() ? lower + ".." + upper : message);
  }

  private static OptionalDouble figure(double number) {
    return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
  }
}
