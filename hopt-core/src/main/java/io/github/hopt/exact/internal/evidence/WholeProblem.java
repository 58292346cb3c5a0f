package io.github.hopt.exact.internal.evidence;

import static io.github.hopt.exact.internal.evidence.ProofStatement.decimal;
import static java.util.Objects.requireNonNull;

import io.github.hopt.exact.internal.limit.BudgetLimit;
import io.github.hopt.exact.internal.model.CoreBuilder;
import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.MoveTest;
import io.github.hopt.exact.internal.model.NodeValue;
import io.github.hopt.exact.internal.model.PathLimit;
import io.github.hopt.exact.internal.model.SideLimit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** The stated problem as the solver takes it: unreduced, and with depths in the checker's units. */
final class WholeProblem {
  /** The checker's largest number. */
  static final long LARGEST = 1_000_000_000_000_000L;

  private static final int DIGITS = 15;

  /** Holds for every tree, and allows no reduction: the checker has a rule for none. */
  private record NoReductions() implements SideLimit {
    @Override
    public String label() {
      return "proof";
    }

    @Override
    public boolean holds(CoreProblem problem, int[] parents) {
      return true;
    }

    @Override
    public Optional<MoveTest> moveTest(CoreProblem problem, int[] parents) {
      return Optional.empty();
    }
  }

  /** The most that the weights of a path's arcs add up to. */
  record PathBound(IntToDoubleFunction weight, double most) {}

  final ProofStatement statement;
  final CoreProblem core;
  final BigDecimal[] costs;

  /** Each limit on paths, and then the budget. */
  final List<PathBound> pathBounds = new ArrayList<>();

  WholeProblem(ProofStatement statement) {
    this.statement = statement;
    Map<PathLimit.Kind, Double> bounds = new EnumMap<>(PathLimit.Kind.class);
    statement.limits.forEach((kind, limit) -> bounds.put(kind, units(kind, limit)));
    core = build(bounds, (kind, line) -> units(kind, decimal(line.weight(kind))));
    costs = new BigDecimal[core.arcCount()];
    Arrays.setAll(costs, arc -> decimal(core.cost(arc)));
    for (PathLimit limit : core.limitsPaths() ? core.pathLimits() : List.<PathLimit>of()) {
      pathBounds.add(new PathBound(limit::weight, requireNonNull(bounds.get(limit.kind))));
    }
    statement.budget.ifPresent(
        budget -> {
          double[] weights =
              Arrays.stream(costs)
                  .mapToDouble(cost -> floor(cost.scaleByPowerOfTen(shift(budget))))
                  .toArray();
          pathBounds.add(
              new PathBound(arc -> weights[arc], floor(budget.scaleByPowerOfTen(shift(budget)))));
        });
  }

  /**
   * The problem with one of its limits only, counted in steps of so many units, rounded down.
   *
   * @param as the kind that the solver is to take it for
   */
  CoreProblem relaxed(PathLimit.Kind kind, double step, PathLimit.Kind as) {
    double bound = Math.floor(units(kind, requireNonNull(statement.limits.get(kind))) / step);
    return build(
        Map.of(as, bound),
        (same, line) -> Math.floor(units(kind, decimal(line.weight(kind))) / step));
  }

  /** The problem without its limits on paths. */
  CoreProblem flat() {
    return build(Map.of(), (kind, line) -> 0);
  }

  private CoreProblem build(
      Map<PathLimit.Kind, Double> bounds,
      ToDoubleBiFunction<PathLimit.Kind, ProofStatement.Line> weight) {
    CoreBuilder builder =
        CoreProblem.builder(statement.nodeCount, statement.root).limit(new NoReductions());
    statement.budget.ifPresent(
        budget -> builder.budget(statement.instance.spendable()).limit(new BudgetLimit()));
    // The last one that is put in force comes first.
    bounds.keySet().stream().sorted(Comparator.reverseOrder()).forEach(builder::limit);
    for (int node = 0; node < statement.nodeCount; node++) {
      builder.set(
          NodeValue.PRIZE,
          node,
          statement.isTerminal(node) ? Double.POSITIVE_INFINITY : statement.prize(node));
      for (Map.Entry<PathLimit.Kind, Double> bound : bounds.entrySet()) {
        builder.set(bound.getKey().bound, node, bound.getValue());
      }
    }
    int ways = statement.instance.graph().isDirected() ? 1 : 2;
    for (ProofStatement.Line line : statement.lines) {
      int[] ends = {line.first(), line.second()};
      for (int way = 0; way < ways; way++) {
        if (builder.arc(ends[way], ends[1 - way], line.cost())) {
          bounds
              .keySet()
              .forEach(kind -> builder.set(kind.weight, weight.applyAsDouble(kind, line)));
        }
      }
    }
    return builder.build();
  }

  /** A depth as the proof writes it. */
  String depthText(PathLimit.Kind kind, double units) {
    return decimal(units).scaleByPowerOfTen(-shift(kind)).stripTrailingZeros().toPlainString();
  }

  private double units(PathLimit.Kind kind, BigDecimal amount) {
    return floor(amount.scaleByPowerOfTen(shift(kind)));
  }

  /** Hops are whole already, so any finer unit gives the same graphs. */
  private int shift(PathLimit.Kind kind) {
    return kind == PathLimit.Kind.HOPS ? 0 : shift(requireNonNull(statement.limits.get(kind)));
  }

  private static int shift(BigDecimal bound) {
    return DIGITS - (bound.signum() == 0 ? 1 : bound.precision() - bound.scale());
  }

  static double floor(BigDecimal amount) {
    return amount.min(BigDecimal.valueOf(LARGEST)).setScale(0, RoundingMode.FLOOR).doubleValue();
  }

  /** The exact objective of a tree. */
  BigDecimal loss(int[] parents) {
    BigDecimal loss = BigDecimal.ZERO;
    for (int node = 0; node < parents.length; node++) {
      boolean pays = parents[node] != CoreProblem.NONE;
      loss =
          loss.add(
              decimal(
                  pays ? core.costWeight() * core.cost(parents[node], node) : core.prize(node)));
    }
    return loss;
  }

  /** The value that users see for an objective. */
  String valueText(BigDecimal loss) {
    BigDecimal value =
        core.isBudgeted()
            ? IntStream.range(0, core.nodeCount())
                .mapToObj(node -> decimal(statement.prize(node)))
                .reduce(loss.negate(), BigDecimal::add)
                .max(BigDecimal.ZERO)
            : loss;
    return value.stripTrailingZeros().toPlainString();
  }
}
