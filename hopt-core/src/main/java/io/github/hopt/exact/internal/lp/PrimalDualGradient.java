package io.github.hopt.exact.internal.lp;

import io.github.hopt.exact.internal.state.WorkBudget;

/**
 * The primal-dual hybrid gradient method with diagonal step sizes, reflected and anchored at its
 * start (Halpern). A step costs two passes over the matrix, and degeneracy does not slow it, which
 * on layered graphs outweighs the simplex method's precision many times.
 */
public final class PrimalDualGradient {
  // The size of dual steps relative to primal ones, where a typical link costs 1.
  private static final double DUAL_PACE = 0.4;

  private PrimalDualGradient() {}

  /** Moves the LP's primal and dual point towards the optimum. */
  public static void improve(SparseLp lp, int steps, WorkBudget work) {
    long stepWork = 2L * lp.rows.entries() + 8L * (lp.primal.length + lp.dual.length);

    // On a large LP, each layout takes as long as several steps.
    InterleavedVectors columns = new InterleavedVectors(lp.columns);
    if (work.charge(stepWork)) {
      return;
    }
    InterleavedVectors rows = new InterleavedVectors(lp.rows);
    double[] primalStep = stepSizes(lp.columns, 1 / DUAL_PACE);
    double[] dualStep = stepSizes(lp.rows, DUAL_PACE);
    double[] primalAnchor = lp.primal.clone();
    double[] dualAnchor = lp.dual.clone();
    double[] x = lp.primal.clone();
    double[] y = lp.dual.clone();
    double[] reflected = new double[x.length];
    double[] products = new double[Math.max(x.length, y.length) + 1];
    for (int step = 0; step < steps && !work.charge(stepWork); step++) {
      double pull = 1.0 / (step + 2);
      columns.multiply(y, products);
      movePrimal(lp, primalStep, x, products, reflected, primalAnchor, pull);
      rows.multiply(reflected, products);
      moveDual(lp, dualStep, y, products, dualAnchor, pull);
    }
  }

  private static void movePrimal(
      SparseLp lp,
      double[] stepSize,
      double[] x,
      double[] prices,
      double[] reflected,
      double[] anchor,
      double pull) {
    for (int j = 0; j < x.length; j++) {
      double moved = x[j] - stepSize[j] * (lp.cost[j] - prices[j]);
      double projected = moved < 0 ? 0 : moved > lp.upper[j] ? lp.upper[j] : moved;
      lp.primal[j] = projected;
      reflected[j] = 2 * projected - x[j];
      x[j] = reflected[j] + pull * (anchor[j] - reflected[j]);
    }
  }

  private static void moveDual(
      SparseLp lp,
      double[] stepSize,
      double[] y,
      double[] activities,
      double[] anchor,
      double pull) {
    for (int i = 0; i < y.length; i++) {
      double moved = y[i] + stepSize[i] * (lp.rightHandSide[i] - activities[i]);
      double projected = moved < 0 && i < lp.firstEquality ? 0 : moved;
      lp.dual[i] = projected;
      double reflected = 2 * projected - y[i];
      y[i] = reflected + pull * (anchor[i] - reflected);
    }
  }

  private static double[] stepSizes(SparseVectors vectors, double pace) {
    double[] sizes = new double[vectors.count()];
    for (int vector = 0; vector < sizes.length; vector++) {
      sizes[vector] = pace / Math.max(1, vectors.absoluteSum(vector));
    }
    return sizes;
  }
}
