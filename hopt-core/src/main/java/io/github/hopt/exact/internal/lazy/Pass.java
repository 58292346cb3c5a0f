package io.github.hopt.exact.internal.lazy;

import java.util.List;

/**
 * How one pass of an ascent is made. Later passes go in finer rounds.
 *
 * @param relief the fraction of all payments that is taken back first
 * @param order which cuts are paid first
 */
record Pass(double relief, AscentOrder order) {
  /** On the flat graph. */
  static final List<Pass> FLAT = List.of(new Pass(0.25, new AscentOrder(1.25, 1, 0, 0)));

  /** On the layers of a sparse network, where averaging the passes pays. */
  static final List<Pass> SPARSE =
      List.of(
          sparse(0, 1.5),
          sparse(0.5, 1.25),
          sparse(0.375, 1.17),
          sparse(0.25, 1.12),
          sparse(0.25, 1.12),
          sparse(0.1875, 1.12),
          sparse(0.1875, 1.12),
          sparse(0.125, 1.12));

  /**
   * On those of a dense one. An arc that joins its row late is overcharged, so the first pass
   * mainly finds how wide the rows must be, and the next ones start afresh on them.
   */
  static final List<Pass> DENSE =
      List.of(dense(0, 2), dense(1, 1.3), dense(1, 1.1), dense(1, 1.06), dense(0.125, 1.1));

  /** The pass after so many others. The last one repeats. */
  static Pass after(int done, List<Pass> schedule) {
    return schedule.get(Math.min(done, schedule.size() - 1));
  }

  private static Pass sparse(double relief, double growth) {
    return new Pass(relief, new AscentOrder(growth, 1, 0.5, 1));
  }

  private static Pass dense(double relief, double growth) {
    return new Pass(relief, new AscentOrder(growth, 0, 1, 0));
  }
}
