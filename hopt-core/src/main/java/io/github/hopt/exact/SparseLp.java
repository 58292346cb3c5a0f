package io.github.hopt.exact;

/**
 * Minimise cost times x over 0 <= x <= upper, where each row is at least its right-hand side, and
 * from {@link #firstEquality} on equal to it. Also holds the point that solvers start from and
 * leave behind.
 */
final class SparseLp {
  final SparseVectors rows;
  final SparseVectors columns = new SparseVectors();
  final int firstEquality;
  final double[] cost;
  final double[] upper;
  final double[] rightHandSide;
  final double[] primal;
  final double[] dual;

  SparseLp(SparseVectors rows, int columnCount, int firstEquality) {
    this.rows = rows;
    this.firstEquality = firstEquality;
    columns.transpose(rows, columnCount);
    cost = new double[columnCount];
    upper = new double[columnCount];
    primal = new double[columnCount];
    rightHandSide = new double[rows.count()];
    dual = new double[rows.count()];
  }
}
