package io.github.hopt.problem.internal.path;

import io.github.hopt.problem.Graph;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Tree;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A limit on paths, as a bound on a sum of weights that are not negative. */
public enum PathSum {
  /** Each link weighs 1. */
  HOPS(Limit.HOPS),
  /** Each link weighs its length. */
  LENGTH(Limit.MAX_LENGTH),
  /** Each link weighs the negative logarithm of its availability. */
  AVAILABILITY(Limit.MIN_AVAILABILITY);

  /** All of them. */
  public static final List<PathSum> ALL = List.of(values());

  // Lets 0.1 + 0.2 fit a limit of 0.3.
  private static final double ROUNDING = 1e-12;
  private static final int DIGITS_SHOWN = 9;

  @SuppressWarnings("ImmutableEnumChecker") // A limit has no state that changes.
  private final Limit limit;

  PathSum(Limit limit) {
    this.limit = limit;
  }

  /** Those that are in force; the hops alone if none is. */
  public static List<PathSum> of(Instance instance) {
    List<PathSum> sums = ALL.stream().filter(sum -> instance.isLimited(sum.limit)).toList();
    return sums.isEmpty() ? List.of(HOPS) : sums;
  }

  /** The same, but with this one first, whether it is in force or not. */
  public List<PathSum> beforeOthersOf(Instance instance) {
    return Stream.concat(Stream.of(this), ALL.stream().filter(sum -> instance.isLimited(sum.limit)))
        .distinct()
        .toList();
  }

  public Limit limit() {
    return limit;
  }

  /** The weight of a listed link, or for -1 of the straight one. */
  public double weight(Graph graph, int tail, int head, int link) {
    return this == HOPS
        ? 1
        : asSum(graph.value(limit.linkAttribute().orElseThrow(), tail, head, link));
  }

  /** The greatest sum on the node's path, with the allowance for rounding. */
  public double most(Instance instance, int node) {
    return asSum(instance.limit(limit, node)) * (this == HOPS ? 1 : 1 + ROUNDING);
  }

  /** A value of the limit, or of a link's attribute, as a sum. */
  public double asSum(double value) {
    if (this != AVAILABILITY || value == 1) {
      return this == AVAILABILITY ? 0 : value;
    }
    // In binary, 1 - 0.999999 has lost six of its digits.
    return value < 0.5
        ? -StrictMath.log(value)
        : -StrictMath.log1p(BigDecimal.valueOf(value).subtract(BigDecimal.ONE).doubleValue());
  }

  /** A short value of the limit that allows this sum, and hardly more. */
  public double allowing(double sum) {
    MathContext up = new MathContext(DIGITS_SHOWN, RoundingMode.CEILING);
    double less = sum * (1 - ROUNDING / 2);
    if (this != AVAILABILITY) {
      return new BigDecimal(less).round(up).doubleValue();
    }
    BigDecimal down = new BigDecimal(-StrictMath.expm1(-less)).round(up);
    return BigDecimal.ONE.subtract(down).setScale(15, RoundingMode.FLOOR).doubleValue();
  }

  /** See {@link Instance#tightest}. */
  public OptionalDouble tightest(Instance instance) {
    Instance lifted = instance.with(limit, limit.none());
    Reach reach = new Reach(lifted, beforeOthersOf(lifted));
    double[] sums = reach.from(reach.possibleRoots());
    return reach.worstServed(sums) != Tree.NONE
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            allowing(reach.targets().mapToDouble(node -> sums[node]).max().orElse(0)));
  }
}
