package io.github.hopt.exact.internal.cuts;

import io.github.hopt.exact.internal.ascent.Ascents;
import io.github.hopt.exact.internal.ascent.Cut;
import io.github.hopt.exact.internal.ascent.DualBound;
import io.github.hopt.exact.internal.layers.SearchGraph;
import io.github.hopt.exact.internal.layers.Subproblem;
import io.github.hopt.exact.internal.model.SideRow;
import io.github.hopt.internal.collect.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;

/**
 * The arcs and rows that the LP holds at the moment, with their last values and, after a simplex
 * solve, their basis. Every row is valid for the whole search, so any set suits any subproblem.
 */
public final class WorkingSet {

  /** The state of one column or row. */
  static final class Term {
    /** The arc, node or vertex that this is about. */
    final int subject;

    /** A column's value, or a row's multiplier. */
    double value;

    float edgeWeight = 1;
    boolean basic;
    byte idleRounds;

    Term(int subject, double value, boolean basic) {
      this.subject = subject;
      this.value = value;
      this.basic = basic;
    }

    Term copyFor(int newSubject) {
      Term copy = new Term(newSubject, value, basic);
      copy.edgeWeight = edgeWeight;
      copy.idleRounds = idleRounds;
      return copy;
    }
  }

  /** In ascending order of arc. */
  public final List<Term> arcs = new ArrayList<>();

  public final Map<Cut, Term> cuts = new LinkedHashMap<>();

  /** By vertex, the rows that make an unwanted node pass on what it takes in. */
  final Map<Integer, Term> balances = new LinkedHashMap<>();

  /** The rows of the side limits. */
  final Map<SideRow, Term> sideRows = new LinkedHashMap<>();

  /** By node, the columns that leave it out of the tree. */
  final Term[] skips;

  /** By node, the multiplier of the row that makes it take one arc or stay out. */
  final double[] nodePrices;

  /** Its multiplier is the weight of a unit of cost; without a budget that is always 1. */
  public final Term budget;

  public boolean hasBasis;

  WorkingSet(double[] nodePrices, double costWeight) {
    this.nodePrices = nodePrices.clone();
    skips = new Term[nodePrices.length];
    Arrays.setAll(skips, node -> new Term(node, 0, true));
    budget = new Term(0, costWeight, true);
  }

  /** A working set with one ascent's cuts and multipliers, and the arcs nearly free under them. */
  public static WorkingSet fromAscent(Ascents ascents, Subproblem subproblem, double nearlyFree) {
    WorkingSet set = new WorkingSet(new double[subproblem.graph.nodeCount()], ascents.costWeight());
    DualBound dual = ascents.recording(subproblem, set::addCut);
    Arrays.setAll(set.nodePrices, dual::nodePrice);
    IntList arcs = new IntList();
    subproblem.arcs.stream().filter(arc -> dual.excess(arc) <= nearlyFree).forEach(arcs::add);
    set.addArcs(arcs);
    return set;
  }

  public WorkingSet copy() {
    WorkingSet copy = new WorkingSet(nodePrices, budget.value);
    copy.budget.basic = budget.basic;
    copy.hasBasis = hasBasis;
    Arrays.setAll(copy.skips, node -> skips[node].copyFor(node));
    arcs.forEach(term -> copy.arcs.add(term.copyFor(term.subject)));
    cuts.forEach((cut, term) -> copy.cuts.put(cut, term.copyFor(term.subject)));
    balances.forEach((vertex, term) -> copy.balances.put(vertex, term.copyFor(vertex)));
    sideRows.forEach((row, term) -> copy.sideRows.put(row, term.copyFor(0)));
    return copy;
  }

  /** This set for a graph that keeps only the given arcs. Cuts that become equal are merged. */
  public WorkingSet compacted(BitSet keptArcs, SearchGraph smaller) {
    WorkingSet moved = new WorkingSet(nodePrices, budget.value);
    Arrays.setAll(moved.skips, node -> skips[node].copyFor(node));
    int[] kept = keptArcs.stream().toArray();
    for (Term term : arcs) {
      if (keptArcs.get(term.subject)) {
        moved.arcs.add(term.copyFor(Arrays.binarySearch(kept, term.subject)));
      }
    }
    cuts.forEach(
        (cut, term) -> {
          if (term.value > 0) {
            moved.addCut(cut.within(smaller), term.value);
          }
        });
    balances.forEach((vertex, term) -> moved.balances.put(vertex, term.copyFor(vertex)));
    sideRows.forEach((row, term) -> moved.sideRows.put(row, term.copyFor(0)));
    return moved;
  }

  /** The multiplier of the budget: the weight of a unit of cost. */
  public double costWeight() {
    return budget.value;
  }

  /** Shows each cut, and the vertex of each balance, with its multiplier. */
  public void forEachRow(ObjDoubleConsumer<Cut> ofCuts, ObjDoubleConsumer<Integer> ofBalances) {
    cuts.forEach((cut, term) -> ofCuts.accept(cut, term.value));
    balances.forEach((vertex, term) -> ofBalances.accept(vertex, term.value));
  }

  public int size() {
    return arcs.size() + cuts.size() + balances.size() + sideRows.size() + skips.length;
  }

  /** About what a copy keeps alive, if it shares half of its cuts with other copies. */
  public long bytes() {
    return 40L * size()
        + cuts.keySet().stream().mapToLong(cut -> 60 + 2L * cut.vertices.length).sum();
  }

  /** The number of cuts with a positive multiplier. */
  public int bindingCuts() {
    return (int)
        Stream.concat(cuts.values().stream(), sideRows.values().stream())
            .filter(term -> term.value > 0)
            .count();
  }

  void addArcs(IntList newArcs) {
    for (int k = 0; k < newArcs.size(); k++) {
      arcs.add(new Term(newArcs.get(k), 0, false));
    }
    arcs.sort(Comparator.comparingInt(term -> term.subject));
  }

  void addCut(Cut cut, double multiplier) {
    cuts.computeIfAbsent(cut, added -> new Term(added.target, 0, true)).value += multiplier;
  }

  void addBalance(int vertex) {
    balances.computeIfAbsent(vertex, added -> new Term(added, 0, true));
  }

  void addSideRow(SideRow row) {
    sideRows.computeIfAbsent(row, added -> new Term(0, 0, true));
  }

  /** Takes over the side rows of another set, which hold on every graph of the problem. */
  public void addSideRowsOf(WorkingSet other) {
    other.sideRows.keySet().forEach(this::addSideRow);
  }

  /** Starts the simplex method afresh: no arc is used and every row is slack. */
  public void resetBasis() {
    arcs.replaceAll(term -> new Term(term.subject, 0, false));
    cuts.replaceAll((cut, term) -> new Term(term.subject, 0, true));
    balances.replaceAll((vertex, term) -> new Term(vertex, 0, true));
    Arrays.setAll(skips, node -> new Term(node, 0, true));
    sideRows.replaceAll((row, term) -> new Term(0, 0, true));
    budget.basic = true;
    hasBasis = true;
  }

  /** Drops the rows that have long been slack, and the arcs that are ruled out or long too dear. */
  void dropIdle(Subproblem subproblem, DualBound dual, double dear) {
    cuts.values().removeIf(this::agesOut);
    balances.values().removeIf(this::agesOut);
    sideRows.values().removeIf(this::agesOut);
    arcs.removeIf(
        term -> {
          boolean needed = hasBasis && term.basic;
          boolean idle = !needed && term.value == 0 && dual.excess(term.subject) > dear;
          term.idleRounds = (byte) (idle ? term.idleRounds + 1 : 0);
          return term.idleRounds > CutTuning.IDLE_ROUNDS_OF_AN_ARC
              || (!needed && !subproblem.arcs.get(term.subject));
        });
  }

  private boolean agesOut(Term row) {
    row.idleRounds = (byte) ((hasBasis ? row.basic : row.value == 0) ? row.idleRounds + 1 : 0);
    return row.idleRounds > CutTuning.IDLE_ROUNDS_OF_A_ROW;
  }
}
