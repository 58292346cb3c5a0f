package io.github.hopt.exact.internal.cuts;

import io.github.hopt.exact.internal.cuts.WorkingSet.Term;
import io.github.hopt.exact.internal.layers.SearchGraph;
import io.github.hopt.exact.internal.layers.Subproblem;
import io.github.hopt.exact.internal.lp.BasisFactor;
import io.github.hopt.exact.internal.lp.DualSimplex;
import io.github.hopt.exact.internal.lp.PrimalDualGradient;
import io.github.hopt.exact.internal.lp.SparseLp;
import io.github.hopt.exact.internal.model.CoreProblem;
import io.github.hopt.exact.internal.model.SideRow;
import io.github.hopt.exact.internal.state.WorkBudget;
import io.github.hopt.internal.collect.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The LP of one round: built from a working set, solved by either method, and written back. */
public final class CutLp {
  // Far enough out that the simplex method never takes an inflow column out of the basis.
  private static final double FREE = 1e7;
  private static final double LARGEST_MULTIPLIER = 1e50;
  private static final int MOST_PIVOTS_PER_ROW = 50;

  private final Subproblem subproblem;
  private final WorkingSet set;
  private final LpObjective objective;
  private final CutMatrix matrix;
  final SparseLp lp;
  private final List<Term> columnTerms;
  private final List<Term> rowTerms;
  private final boolean budgeted;
  // The problem's objective is this plus the LP's objective times the scale.
  private double constant;
  private @Nullable DualSimplex simplex;
  private final WorkBudget work;

  CutLp(Subproblem subproblem, WorkingSet set, LpObjective objective) {
    this.subproblem = subproblem;
    this.set = set;
    this.objective = objective;
    CoreProblem problem = subproblem.graph.problem;
    budgeted = problem.isBudgeted();
    matrix = new CutMatrix(subproblem, set, objective.costUnit());
    lp = new SparseLp(matrix.rows, matrix.columnCount(), matrix.inequalityCount);
    work = subproblem.graph.work;
    work.chargeOrAbort(30L * matrix.rows.entries() + 30L * set.size());
    columnTerms = new ArrayList<>(set.arcs);
    rowTerms = new ArrayList<>(set.cuts.values());
    rowTerms.addAll(set.balances.values());
    rowTerms.addAll(set.sideRows.values());
    loadColumns(problem);
    loadRows(problem);
  }

  private void loadColumns(CoreProblem problem) {
    Arrays.fill(lp.upper, 1);
    for (int column = 0; column < set.arcs.size(); column++) {
      int arc = set.arcs.get(column).subject;
      lp.cost[column] = objective.of(subproblem.graph, arc);
      lp.upper[column] = subproblem.arcs.get(arc) ? 1 : 0;
    }
    for (int node = 0; node < set.skips.length; node++) {
      constant += node == problem.root() ? 0 : problem.prize(node);
    }
    for (int k = 0; k < matrix.skipNodes.size(); k++) {
      int node = matrix.skipNodes.get(k);
      constant -= problem.prize(node);
      lp.cost[columnTerms.size()] = problem.prize(node) / objective.scale();
      lp.upper[columnTerms.size()] = subproblem.required.get(node) ? 0 : 1;
      columnTerms.add(set.skips[node]);
    }
    for (int column = 0; column < lp.primal.length; column++) {
      lp.primal[column] =
          column < columnTerms.size()
              ? Math.min(columnTerms.get(column).value, lp.upper[column])
              : lp.rows.dot(equalityOf(column), lp.primal);
    }
  }

  private void loadRows(CoreProblem problem) {
    for (int k = 0; k < matrix.skipNodes.size(); k++) {
      lp.rightHandSide[lp.firstEquality + k] = 1;
      lp.dual[lp.firstEquality + k] = set.nodePrices[matrix.skipNodes.get(k)] / objective.scale();
    }
    for (int row = 0; row < rowTerms.size(); row++) {
      lp.dual[row] = rowTerms.get(row).value / objective.scale();
    }
    for (int cut = 0; cut < set.cuts.size(); cut++) {
      lp.rightHandSide[cut] = 1;
      for (int entry = matrix.subtracted.start(cut);
          entry < matrix.subtracted.start(cut + 1);
          entry++) {
        int equality = equalityOf(matrix.subtracted.index(entry));
        lp.rightHandSide[cut] -= lp.rightHandSide[equality];
        lp.dual[equality] += lp.dual[cut];
      }
    }
    int sideRow = rowTerms.size() - set.sideRows.size();
    for (SideRow row : set.sideRows.keySet()) {
      lp.rightHandSide[sideRow++] = row.rightHandSide();
    }
    if (budgeted) {
      int row = rowTerms.size();
      rowTerms.add(set.budget);
      lp.rightHandSide[row] = -problem.budget() / objective.costUnit();
      lp.dual[row] =
          Math.max(0, set.budget.value - objective.leastCostWeight())
              * objective.costUnit()
              / objective.scale();
      constant -= objective.leastCostWeight() * problem.budget();
    }
  }

  private int equalityOf(int column) {
    return lp.firstEquality + column - set.arcs.size();
  }

  /** Takes gradient steps. */
  void approximate(int steps) {
    PrimalDualGradient.improve(lp, steps, work);
    store();
  }

  /** Solves by the simplex method, or stops once the objective is surely above the cutoff. */
  public DualSimplex.Ending solve(BasisFactor factor, double cutoff) {
    DualSimplex solver = new DualSimplex(lp, factor, work);
    simplex = solver;
    int columnCount = lp.cost.length;
    IntList basis = new IntList();
    for (int variable = 0; variable < columnCount + rowTerms.size(); variable++) {
      Term term = termOf(variable);
      if (term == null) {
        solver.setBounds(variable, -FREE, FREE);
      }
      if (term == null || term.basic) {
        basis.add(variable);
      }
    }
    solver.start(
        basis.toArray(),
        variable -> {
          Term term = termOf(variable);
          return term == null ? 1 : term.edgeWeight;
        });
    DualSimplex.Ending outcome =
        solver.solve(inLpUnits(cutoff), MOST_PIVOTS_PER_ROW * lp.dual.length + 100);
    store();
    columnTerms.forEach(term -> term.basic = false);
    rowTerms.forEach(term -> term.basic = false);
    solver.forEachBasic(
        (variable, weight) -> {
          Term term = termOf(variable);
          if (term != null) {
            term.basic = true;
            term.edgeWeight = weight.floatValue();
          }
        });
    return outcome;
  }

  /** The state of a simplex variable; null for inflow columns and equalities, which have none. */
  private @Nullable Term termOf(int variable) {
    int row = variable - lp.cost.length;
    return variable < columnTerms.size()
        ? columnTerms.get(variable)
        : row >= 0 && row < rowTerms.size() ? rowTerms.get(row) : null;
  }

  private void store() {
    for (int column = 0; column < columnTerms.size(); column++) {
      columnTerms.get(column).value = lp.primal[column];
    }
    double[] shifts = new double[lp.cost.length];
    for (int row = 0; row < rowTerms.size(); row++) {
      // After a numerical breakdown the multipliers may be useless, but they must stay numbers.
      boolean usable = lp.dual[row] > 0 && lp.dual[row] < LARGEST_MULTIPLIER;
      rowTerms.get(row).value = usable ? lp.dual[row] * objective.scale() : 0;
      if (usable && row < set.cuts.size()) {
        matrix.subtracted.addTo(shifts, row, lp.dual[row]);
      }
    }
    for (int k = 0; k < matrix.skipNodes.size(); k++) {
      set.nodePrices[matrix.skipNodes.get(k)] =
          (lp.dual[lp.firstEquality + k] - shifts[set.arcs.size() + k]) * objective.scale();
    }
    if (budgeted) {
      set.budget.value = objective.leastCostWeight() + set.budget.value / objective.costUnit();
    }
  }

  /** The objective of the primal point. */
  public double objective() {
    double sum = 0;
    for (int column = 0; column < lp.cost.length; column++) {
      sum += lp.cost[column] * lp.primal[column];
    }
    return constant + sum * objective.scale();
  }

  public boolean canProbe() {
    return simplex != null;
  }

  /** Estimates, from a few pivots, the objective in a child that differs in one node's options. */
  public double probe(Subproblem child, int node, double cutoff, int pivots) {
    SearchGraph graph = child.graph;
    IntList zeroed = new IntList();
    for (int column = 0; column < columnTerms.size(); column++) {
      int subject = columnTerms.get(column).subject;
      if (column < set.arcs.size()
          ? graph.headNode(subject) == node && !child.arcs.get(subject)
          : subject == node && child.required.get(node)) {
        zeroed.add(column);
      }
    }
    double probed = Objects.requireNonNull(simplex).probe(zeroed, inLpUnits(cutoff), pivots);
    return Math.min(cutoff, constant + probed * objective.scale());
  }

  private double inLpUnits(double value) {
    return (value - constant + 2 * objective.arcNoise() * set.skips.length) / objective.scale();
  }
}
