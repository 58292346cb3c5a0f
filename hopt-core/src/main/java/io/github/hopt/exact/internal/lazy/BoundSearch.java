package io.github.hopt.exact.internal.lazy;

import static io.github.hopt.exact.internal.model.CoreProblem.NONE;

import io.github.hopt.exact.internal.ascent.Climb;
import io.github.hopt.exact.internal.model.ArcValue;
import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.NearArcs;
import io.github.hopt.exact.internal.model.PathLimit;
import io.github.hopt.exact.internal.model.Trees;
import io.github.hopt.exact.internal.state.Solve;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which ascent comes next: the flat one, then ones with more and more layers for as long as
 * memory lasts, then further passes on the last. Of several limits on paths, it goes on with the
 * one whose first layers bound best.
 */
public final class BoundSearch {
  // A link of the best tree is about 2^24 units at most, so 64 of them still fit a residual.
  private static final int UNIT_BITS = 24;
  private static final int BYTES_PER_VERTEX = 100;
  private static final int FIXED_BYTES_PER_VERTEX = 28;

  private final NearArcs near;
  private final Solve solve;
  private final CoreProblem problem;
  private final long bytes;
  private final int[] tree;
  private final double unit;
  private final boolean dense;
  private PathLimit limit;
  private LazyAscent ascent;
  private int spare;
  private int extraLayers;
  private int passes;
  private double best;
  private @Nullable Payments payments;

  /** Does nothing yet. */
  public BoundSearch(NearArcs near, Solve solve, long bytes) {
    this.near = near;
    this.solve = solve;
    this.bytes = bytes;
    problem = near.problem;
    limit = problem.pathLimit();
    dense = near.isDense();
    int[] known = solve.incumbent().parents();
    tree = Trees.linkCount(known) > 0 ? known : limit.shallowestTree();
    double rate = Trees.prizeRate(problem, Trees.pruned(problem, tree));
    double largest = 0;
    for (int node = 0; node < tree.length; node++) {
      double prize = rate * Math.min(solve.incumbent().objective(), problem.prize(node));
      largest =
          Math.max(
              largest,
              Math.max(Math.min(Double.MAX_VALUE, Trees.linkCost(problem, tree, node)), prize));
    }
    unit = Math.max(Double.MIN_NORMAL, Math.scalb(1.0, Math.getExponent(largest) - UNIT_BITS));
    extraLayers = solve.thresholds().firstLayers();
    ascent = start(null, rate);
  }

  /** Call it before any ascent. */
  public void reportTo(Payments listener) {
    payments = listener;
    ascent.reportingTo(listener);
  }

  /** The cost that a unit of the objective is worth in the last pass. */
  public double rate() {
    return ascent.rate;
  }

  /**
   * Ascends on the flat graph, which bounds every limit. Call it first. Empty if it was stopped, or
   * if the limits so plainly bind that the last, slow rounds were skipped.
   */
  public Optional<FreeArcs> ascendFlat() {
    boolean mayGiveUp = problem.limitsPaths() && (dense || !mustPayForARoot());
    boolean whole =
        ascent.pass(
            pass().order(),
            gain -> mayGiveUp && gain > 0 && gain < AscentTuning.HOPELESS * shortfall());
    best = ascent.bound();
    return whole ? Optional.of(new FreeArcs(problem, ascent.arcs)) : Optional.empty();
  }

  /** The very last cut then pays that price, however little those before it gain. */
  private boolean mustPayForARoot() {
    return problem.has(ArcValue.IS_LINK)
        && IntStream.range(0, tree.length)
            .anyMatch(node -> node != problem.root() && problem.isRequired(node));
  }

  /** How far the payments are below what they would reach if the limits were loose. */
  private double shortfall() {
    double objective = solve.incumbent().objective();
    double full =
        Double.isFinite(objective)
            ? ascent.rate * objective + problem.budgetValue(1)
            : Trees.cost(problem, tree);
    return AscentTuning.LOOSE * full - ascent.sum();
  }

  /** Makes one more pass, and returns what it added to the bound. */
  public double improve() {
    boolean first = spare == 0;
    int finer = problem.limitsPaths() ? affordableSpare(limit) : 0;
    if (finer > spare && (first || vertices(limit, finer) > 1.1 * ascent.arcs.rows.length)) {
      limit = first && problem.pathLimits().size() > 1 ? bestLimit() : limit;
      passes = 0;
      restart(limit);
      extraLayers = Math.min(AscentTuning.MOST_STEPS, AscentTuning.MORE_LAYERS * extraLayers);
    } else {
      passes++;
      ascent.relieve(pass().relief());
    }
    if (problem.isBudgeted() && (spare == 0 ? passes == 1 : first)) {
      ascent.rate = Climb.from(ascent.rate, 1.3, this::boundAtRate, solve.work());
      ascent.relieve(1);
    }
    double gain = Math.max(0, ascent.pass(pass().order()) - best);
    best += gain;
    return gain;
  }

  /** Fewer layers than the least slack of a wanted node would tell no two cuts apart. */
  private int affordableSpare(PathLimit layered) {
    double step = step(layered);
    int least =
        IntStream.range(0, tree.length)
            .filter(
                node ->
                    problem.isWanted(node) && layered.deepest(node) > 1 && layered.reaches(node))
            .map(
                node ->
                    (int)
                        (Math.min(layered.span, layered.deepest(node) - layered.shallowest()[node])
                            / step))
            .min()
            .orElse(0);
    int extra = extraLayers;
    while (extra > 0 && vertices(layered, 1 + least + extra) > bytes / BYTES_PER_VERTEX) {
      extra = extra * 3 / 4;
    }
    return vertices(layered, 1 + least + extra) > bytes / BYTES_PER_VERTEX ? 0 : 1 + least + extra;
  }

  private PathLimit bestLimit() {
    Map<PathLimit, Double> bounds = new LinkedHashMap<>();
    for (PathLimit other : problem.pathLimits()) {
      if (affordableSpare(other) > 0) {
        restart(other);
        bounds.put(other, ascent.pass(pass().order()));
      }
    }
    return Collections.max(bounds.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private double boundAtRate(double rate) {
    ascent.relieve(1);
    ascent.rate = rate;
    return ascent.pass(pass().order());
  }

  /**
   * No tree with an objective up to this uses an arc into the node that costs more than the answer.
   */
  public double highestUsefulCost(int node, double objective) {
    double room = ascent.rate * (objective - ascent.bound());
    return ascent.arcs.greatestCharge(node) + room + 1e-9 * Math.abs(room) + 2 * unit;
  }

  private Pass pass() {
    return Pass.after(passes, spare == 0 ? Pass.FLAT : dense ? Pass.DENSE : Pass.SPARSE);
  }

  private void restart(PathLimit layered) {
    // The old residuals go first, to make room.
    ascent = start(null, ascent.rate);
    spare = affordableSpare(layered);
    ascent = start(layered, ascent.rate);
  }

  private LazyAscent start(@Nullable PathLimit layered, double rate) {
    Layers layers = new Layers(tree.length, layered, layered == null ? 1 : step(layered), spare);
    long forRows = bytes - (long) FIXED_BYTES_PER_VERTEX * layers.node.length;
    return new LazyAscent(new ResidualArcs(near, layers, unit, forRows), solve, rate)
        .reportingTo(payments);
  }

  private long vertices(PathLimit layered, int spareSteps) {
    double step = step(layered);
    return IntStream.range(0, tree.length)
        .mapToLong(node -> 1 + Layers.copies(layered, node, step, spareSteps))
        .sum();
  }

  /** A layer of lengths is as thick as a typical link. Thinner ones gain next to nothing. */
  private double step(PathLimit layered) {
    if (layered.kind == PathLimit.Kind.HOPS) {
      return 1;
    }
    double link =
        IntStream.range(0, tree.length)
            .filter(node -> tree[node] != NONE)
            .mapToDouble(node -> layered.weight(tree[node], node))
            .filter(weight -> weight > 0 && weight <= layered.span)
            .average()
            .orElse(layered.span);
    return Math.ceil(Math.max(Math.max(1, link), layered.span / AscentTuning.MOST_STEPS));
  }
}
