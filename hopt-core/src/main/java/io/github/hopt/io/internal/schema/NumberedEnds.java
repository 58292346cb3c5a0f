package io.github.hopt.io.internal.schema;

import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.columns.LinkEnds;
import io.github.hopt.io.internal.text.Limits;
import io.github.hopt.io.internal.text.Numbers;
import java.util.BitSet;

/** What two whole columns look like if they are taken for the numbers of nodes. */
final class NumberedEnds {
  private final BitSet numbers = new BitSet();
  private final boolean whole;
  private int rows;
  private boolean loops;

  NumberedEnds(Columns columns, LinkEnds ends) {
    whole =
        !columns.anyRow(
            row -> !add(Numbers.parse(row.cell(ends.from())), Numbers.parse(row.cell(ends.to()))));
  }

  private boolean add(double from, double to) {
    if (!isNodeNumber(from) || !isNodeNumber(to)) {
      return false;
    }
    numbers.set((int) from);
    numbers.set((int) to);
    rows++;
    loops |= from == to;
    return true;
  }

  private static boolean isNodeNumber(double value) {
    return value >= 0 && value <= Limits.NODES && value == Math.rint(value);
  }

  int rows() {
    return rows;
  }

  boolean areWhole() {
    return whole;
  }

  boolean hasLoops() {
    return loops;
  }

  /** 0 or 1, whichever the nodes are counted from. */
  int firstNumber() {
    return numbers.get(0) ? 0 : 1;
  }

  /** Whether the numbers reach up to the last of so many nodes, and no further. */
  boolean endAt(int nodeCount) {
    return whole && numbers.length() == firstNumber() + nodeCount;
  }

  /** Whether the numbers run from 0 or 1 without a gap, and the links can join them all. */
  boolean areDense() {
    return endAt(numbers.cardinality()) && !loops && numbers.cardinality() <= rows + 1;
  }
}
