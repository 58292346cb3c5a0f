package io.github.hopt.linear.internal.ondemand;

import io.github.hopt.internal.collect.IntList;
import io.github.hopt.linear.Deadline;
import io.github.hopt.linear.Solution;
import io.github.hopt.linear.Solution.Outcome;
import io.github.hopt.linear.internal.backend.Backend;
import io.github.hopt.linear.internal.backend.BackendFailure;
import io.github.hopt.linear.internal.backend.BackendSettings;
import io.github.hopt.linear.internal.certificate.Certificate;
import io.github.hopt.linear.internal.certificate.Infeasibility;
import io.github.hopt.linear.internal.model.SparseModel;

/**
 * The fast LP path. It solves a small part of the model, adds the rows that the point violates and
 * the deferred columns that would lower the cost, and repeats until there are neither.
 */
public final class OnDemandLp {
  // Columns are priced when no row is violated, and this often besides, to keep a bound at hand.
  private static final int ROUNDS_BETWEEN_PRICINGS = 16;

  private final SparseModel model;
  private final RestrictedLp lp;
  private final Presolve presolve;
  private final RowPool rows;
  private final ColumnPool columns;
  private final Certificate certificate;

  private OnDemandLp(SparseModel model, Backend backend, double costScale) {
    this.model = model;
    presolve = new Presolve(model);
    VariableUpperBounds upperBounds = new VariableUpperBounds(model, presolve);
    certificate = new Certificate(model);
    rows = new RowPool(model, presolve, upperBounds, certificate);
    lp = new RestrictedLp(model, presolve, backend);
    columns = new ColumnPool(model, presolve, upperBounds, lp, costScale);
  }

  public static Solution solve(SparseModel model, BackendSettings settings, Deadline deadline) {
    double costScale = Backend.costScale(model.costs);
    try (Backend backend = new Backend(settings, costScale, deadline)) {
      return new OnDemandLp(model, backend, costScale).grow(settings, deadline);
    }
  }

  private Solution grow(BackendSettings settings, Deadline deadline) {
    lp.addColumns(columns.starting());
    addRows(rows.starting);
    Duals duals = new Duals(model);
    for (int round = 1; ; round++) {
      Outcome outcome = lp.solve();
      if (outcome == Outcome.STOPPED) {
        return model.stopped(certificate.leastCost(duals.byRow()));
      }
      if (outcome == Outcome.INFEASIBLE) {
        // That says nothing about the whole LP while columns are missing.
        IntList missing = columns.missing();
        if (missing.isEmpty()) {
          presolve.addRowsTo(lp.heldRows);
          return Infeasibility.prove(model, lp.heldRows.toArray(), settings, deadline);
        }
        addColumns(missing);
        continue;
      }
      double[] values = lp.values();
      IntList violated = rows.violatedAt(values);
      if (violated.isEmpty() || round % ROUNDS_BETWEEN_PRICINGS == 0) {
        duals = lp.duals();
        IntList paying = columns.price(duals);
        presolve.restoreDuals(duals);
        if (!paying.isEmpty()) {
          addColumns(paying);
        } else if (violated.isEmpty()) {
          try {
            return certificate.optimum(values, duals.byRow());
          } catch (BackendFailure rejected) {
            // Only the certificate looks at postponed rows. It stores those that are violated.
            rows.sortNewRows();
            violated = rows.violatedAt(values);
            if (violated.isEmpty()) {
              throw rejected;
            }
          }
        }
      }
      addRows(violated);
    }
  }

  private void addColumns(IntList added) {
    lp.addColumns(added);
    for (int place = 0; place < added.size(); place++) {
      model.postponed.write(added.get(place));
    }
    rows.sortNewRows();
  }

  private void addRows(IntList added) {
    for (int place = 0; place < added.size(); place++) {
      lp.addRow(added.get(place));
      rows.settle(added.get(place));
    }
  }
}
