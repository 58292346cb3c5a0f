package io.github.hopt.exact.internal.evidence;

import static io.github.hopt.exact.internal.evidence.ProofStatement.decimal;

import io.github.hopt.exact.internal.ascent.DualBound;
import io.github.hopt.exact.internal.layers.Copies;
import io.github.hopt.exact.internal.layers.Layering;
import io.github.hopt.exact.internal.layers.SearchGraph;
import io.github.hopt.exact.internal.layers.Subproblem;
import io.github.hopt.exact.internal.model.PathLimit;
import io.github.hopt.exact.internal.proof.Split;
import io.github.hopt.exact.internal.state.WorkBudget;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** Takes the steps of a proof on a subproblem, exactly as the checker will, and notes them. */
final class OpenCase {
  private static final MathContext WEIGHT_DIGITS = new MathContext(12);
  // Multipliers take room in the file, so they are written only if they leave at most this share.
  private static final double WORTHWHILE_SHRINKAGE = 0.75;

  Subproblem subproblem;

  private final ProofDraft draft;
  private final WholeProblem problem;
  private ProofCase place;

  /** The first case of a draft, which has all arcs of the flat graph. */
  OpenCase(ProofDraft draft, WorkBudget work) {
    this(draft, draft.first, Subproblem.of(Layering.flat(draft.problem.core, work)));
  }

  private OpenCase(ProofDraft draft, ProofCase place, Subproblem subproblem) {
    this.draft = draft;
    this.place = place;
    this.subproblem = subproblem;
    problem = draft.problem;
  }

  boolean isClosed() {
    return place.bound() >= draft.enough();
  }

  void prune() {
    int before = subproblem.arcs.cardinality();
    int[] origin = subproblem.graph.origin;
    problem.pathBounds.forEach(
        bound ->
            subproblem.removeArcsBeyond(
                Arrays.stream(origin).mapToDouble(bound.weight()).toArray(), bound.most()));
    if (subproblem.arcs.cardinality() < before) {
      step("prune\n");
    }
  }

  /**
   * Goes on in a layered graph of the arcs that are left.
   *
   * @param units a vertex's depth under a limit
   */
  void moveTo(Subproblem layered, ToDoubleBiFunction<PathLimit.Kind, Integer> units) {
    Copies copies = layered.graph.copies;
    StringBuilder text = new StringBuilder("layers\n");
    for (int node = 0; node < layered.graph.nodeCount(); node++) {
      text.append("copies ").append(node + 1);
      for (int vertex = copies.first[node]; vertex < copies.first[node + 1]; vertex++) {
        for (PathLimit limit : problem.core.pathLimits()) {
          text.append(' ')
              .append(problem.depthText(limit.kind, units.applyAsDouble(limit.kind, vertex)));
        }
      }
      text.append('\n');
    }
    step(text.toString());
    subproblem = layered;
  }

  /** The case in which the node hangs on one of the split's arcs, and the other one. */
  List<OpenCase> branch(Split split) {
    StringBuilder text = new StringBuilder("branch " + (split.node() + 1));
    ProofStatement.appendRanges(
        text,
        Arrays.stream(subproblem.graph.tail, split.fromArc(), split.toArc()).sorted().toArray());
    List<ProofCase> cases = place.after(2, text + "\n");
    return List.of(
        new OpenCase(draft, cases.get(0), split.child(subproblem, true)),
        new OpenCase(draft, cases.get(1), split.child(subproblem, false)));
  }

  /** Whether a bound rules out enough arcs to be worth its lines. */
  boolean pays(DualBound dual, double cutoff) {
    Subproblem trial = subproblem.copy();
    dual.tighten(trial, cutoff);
    return trial.arcs.cardinality() < WORTHWHILE_SHRINKAGE * subproblem.arcs.cardinality();
  }

  /** Notes the bound that the multipliers prove and, if asked to, removes what they rule out. */
  void bound(CutMultipliers multipliers, boolean excluding) {
    SearchGraph graph = subproblem.graph;
    boolean budgeted = problem.core.isBudgeted();
    BigDecimal weight =
        budgeted
            ? new BigDecimal(multipliers.costWeight, WEIGHT_DIGITS).multiply(draft.scale)
            : draft.scale;
    double refund =
        weight
            .multiply(problem.statement.budget.orElse(BigDecimal.ZERO))
            .setScale(0, RoundingMode.CEILING)
            .doubleValue();
    double[] weighed = new double[problem.costs.length];
    Arrays.stream(graph.origin).forEach(arc -> weighed[arc] = 1);
    Arrays.setAll(
        weighed,
        arc -> weighed[arc] == 0 ? 0 : WholeProblem.floor(problem.costs[arc].multiply(weight)));
    double[] arcPrices = Arrays.stream(graph.origin).mapToDouble(arc -> weighed[arc]).toArray();
    double[] skipPrices = new double[graph.nodeCount()];
    Arrays.setAll(
        skipPrices,
        node -> WholeProblem.floor(decimal(graph.problem.prize(node)).multiply(draft.scale)));
    StringBuilder text =
        new StringBuilder(
            budgeted ? "bound " + weight.stripTrailingZeros().toPlainString() + "\n" : "bound\n");
    double cutSum =
        multipliers.charge(graph, draft.scale.doubleValue(), arcPrices, skipPrices, text);
    if (cutSum + refund > WholeProblem.LARGEST) {
      return;
    }
    DualBound dual = new DualBound(subproblem, arcPrices, skipPrices, cutSum, refund);
    // Unlike its value, this sum has no allowance for rounding.
    double bound =
        cutSum - refund + IntStream.range(0, graph.nodeCount()).mapToDouble(dual::nodePrice).sum();
    String lines = text.toString();
    draft.size += lines.length();
    place.close(lines, bound);
    double room = draft.enough() - 1 - bound;
    if (excluding && !isClosed() && room <= WholeProblem.LARGEST) {
      dual.tighten(subproblem, dual.value() + room + 0.5);
      step(lines, "exclude " + (long) room + "\n");
    }
  }

  private void step(String... text) {
    place = place.after(1, text).get(0);
  }
}
