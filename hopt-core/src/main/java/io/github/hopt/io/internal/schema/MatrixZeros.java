package io.github.hopt.io.internal.schema;

import io.github.hopt.internal.collect.DisjointSets;
import io.github.hopt.io.internal.columns.Columns;
import io.github.hopt.io.internal.network.CostMatrix;
import io.github.hopt.io.internal.table.TableRow;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells what a 0 off the diagonal means, and says so: a free link, unless it plainly stands for no
 * link.
 */
public final class MatrixZeros {
  private final Columns table;
  private final TableRow first;

  /** For a matrix that has its first such 0 in this row. */
  public MatrixZeros(Columns table, TableRow first) {
    this.table = table;
    this.first = first;
  }

  /** Says that a 0 is no link if the matrix holds only 0 and 1, and else a free one. */
  public void mention(boolean onlyZeroAndOne) {
    say(
        onlyZeroAndOne,
        onlyZeroAndOne
            ? "The matrix holds only 0 and 1, so a 1 is taken for a link and a 0 for none."
            : "A 0 is a link that costs nothing.");
  }

  /** The entries of a square, in which NaN is no link. */
  public CostMatrix.Entries settle(double[][] costs) {
    CostMatrix.Entries all = (row, column) -> costs[row][column];
    CostMatrix.Entries positive =
        (row, column) -> costs[row][column] > 0 ? costs[row][column] : Double.NaN;
    CostMatrix.Entries lower = (row, column) -> costs[Math.max(row, column)][Math.min(row, column)];
    CostMatrix.Entries upper = (row, column) -> costs[Math.min(row, column)][Math.max(row, column)];
    DoubleSummaryStatistics paid =
        Stream.of(costs)
            .flatMapToDouble(Arrays::stream)
            .filter(cost -> cost > 0)
            .summaryStatistics();
    boolean onlyZeroAndOne = paid.getMin() == 1 && paid.getMax() == 1;
    if (!onlyZeroAndOne && paid.getCount() > 0) {
      boolean below = areZero(upper, costs.length);
      if (costs.length > 2 && (below || areZero(lower, costs.length))) {
        // The smaller entries would make every link free.
        boolean sparse = joinAll(below ? lower : upper, costs.length);
        say(
            sparse,
            "One triangle of the matrix holds only zeros, so the other gives the costs. "
                + (sparse
                    ? "A 0 is taken for no link there too."
                    : "A 0 there is a link that costs nothing."));
        return sparse
            ? positive
            : (row, column) -> (row > column) == below ? costs[row][column] : Double.NaN;
      }
      if (joinAll(all, costs.length)) {
        say(true, "As free links, the zeros would join all nodes, so a 0 is taken for no link.");
        return positive;
      }
    }
    mention(onlyZeroAndOne);
    return onlyZeroAndOne ? positive : all;
  }

  private void say(boolean noLinks, String why) {
    table.warn(
        first,
        "%s For %s, give %s",
        why,
        noLinks ? "links that cost nothing" : "no link",
        table.choices().offer(noLinks ? "missing=nothing" : "missing=0"));
  }

  private static boolean areZero(CostMatrix.Entries triangle, int size) {
    return IntStream.range(0, size)
        .allMatch(
            row -> IntStream.range(0, row).allMatch(column -> triangle.get(row, column) == 0));
  }

  /** Whether no cell is empty and the zeros alone span the nodes, as in a sparse graph's matrix. */
  private static boolean joinAll(CostMatrix.Entries entries, int size) {
    DisjointSets pieces = new DisjointSets(size);
    int joined = 1;
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        if (row != column && Double.isNaN(entries.get(row, column))) {
          return false;
        }
        joined += entries.get(row, column) == 0 && pieces.unite(row, column) ? 1 : 0;
      }
    }
    return joined == size;
  }
}
