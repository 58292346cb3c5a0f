package io.github.hopt.formulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.hopt.linear.LpBackend;
import io.github.hopt.linear.MipBackend;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import java.time.Duration;
import java.util.function.Consumer;

/** Short ways for tests to solve, with a time limit that no loaded machine reaches. */
final class Solves {
  static final Control PATIENT = Control.within(Duration.ofMinutes(10));
  static final Formulation POP = new PartialOrdering();
  static final Formulation ASSIGNMENT = new Assignment();

  private Solves() {}

  static Result fast(Formulation formulation, Instance instance) {
    return ModelSolver.relax(formulation, instance, LpBackend.DEFAULT, false, PATIENT);
  }

  static Result literal(Formulation formulation, Instance instance) {
    return ModelSolver.relax(formulation, instance, LpBackend.DEFAULT, true, PATIENT);
  }

  static Result integer(Formulation formulation, Instance instance) {
    return ModelSolver.solveInteger(formulation, instance, MipBackend.DEFAULT, PATIENT);
  }

  static double value(Result result) {
    assertThat(result.status()).as("%s", result).isEqualTo(Status.OPTIMAL);
    return result.value().orElseThrow();
  }

  /** The result as a cost, so that larger is stronger in every problem; infinite if infeasible. */
  static double strength(Instance instance, Result result) {
    if (result.status() == Status.INFEASIBLE) {
      return Double.POSITIVE_INFINITY;
    }
    return instance.problem().maximizes() ? -value(result) : value(result);
  }

  /** Well below the gate's tolerance. */
  static double tolerance(double value) {
    return Double.isFinite(value) ? 1e-7 * Math.max(1, Math.abs(value)) : 0;
  }

  static Formulation formulation(String name, Consumer<TreeModel> rows) {
    return new Formulation() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public void describe(TreeModel model) {
        rows.accept(model);
      }
    };
  }
}
