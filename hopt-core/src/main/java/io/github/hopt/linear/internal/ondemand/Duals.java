package io.github.hopt.linear.internal.ondemand;

import io.github.hopt.internal.collect.DoubleList;
import io.github.hopt.internal.collect.IntList;
import io.github.hopt.linear.internal.model.Rows;
import io.github.hopt.linear.internal.model.SparseModel;
import java.util.Arrays;

/** Duals of some of a model's rows, and the reduced cost of every column under them. */
final class Duals {
  final double[] reducedCosts;
  private final Rows rows;
  private final IntList pricedRows = new IntList();
  private final DoubleList prices = new DoubleList();

  Duals(SparseModel model) {
    rows = model.rows;
    reducedCosts = Arrays.copyOf(model.costs, model.columnCount);
  }

  void add(int row, double dual) {
    if (dual == 0) {
      return;
    }
    prices.add(dual);
    pricedRows.add(row);
    for (int term = rows.starts[row]; term < rows.starts[row + 1]; term++) {
      reducedCosts[rows.columns[term]] -= dual * rows.coefficients[term];
    }
  }

  /** One dual for each row of the model. */
  double[] byRow() {
    double[] duals = new double[rows.count];
    for (int place = 0; place < pricedRows.size(); place++) {
      duals[pricedRows.get(place)] += prices.get(place);
    }
    return duals;
  }
}
