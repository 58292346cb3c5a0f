package io.github.hopt.refutation.internal;

import io.github.hopt.experiment.internal.figures.Amounts;
import io.github.hopt.formulation.Formulation;
import io.github.hopt.formulation.LpSolution;
import io.github.hopt.formulation.ModelSolver;
import io.github.hopt.linear.LpBackend;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import io.github.hopt.report.internal.picture.LpPicture;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Something that is said of all instances, and that one instance can refute. */
abstract class ModelClaim {
  /** What an instance shows, as a sentence and as solutions to draw. */
  record Failure(String finding, List<LpPicture.Panel> panels) {}

  /** A small LP or MIP takes milliseconds. One that takes this long is passed over. */
  static final Control BRIEFLY = Control.within(Duration.ofSeconds(2));

  /** The instances on which it was tested. */
  int tested;

  /** The instances on which a model could not be built or solved, and the first reason. */
  int untested;

  String obstacle = "";

  /**
   * Empty if the claim holds here.
   *
   * @throws HoptException if a model cannot be built or solved
   */
  abstract Optional<Failure> test(Instance instance);

  /** What was tried, as a sentence. */
  abstract String summary();

  Optional<Failure> testOrSkip(Instance instance) {
    try {
      Optional<Failure> failure = test(instance);
      tested++;
      return failure;
    } catch (HoptException failure) {
      obstacle = untested++ == 0 ? String.valueOf(failure.getMessage()) : obstacle;
      return Optional.empty();
    }
  }

  static LpSolution relaxation(Formulation formulation, Instance instance) {
    return ModelSolver.solveRelaxation(formulation, instance, LpBackend.DEFAULT, true, BRIEFLY);
  }

  static LpPicture.Panel panel(Formulation formulation, LpSolution solution) {
    OptionalDouble value = solution.result().value();
    return new LpPicture.Panel(
        formulation.name()
            + " LP: "
            + (value.isPresent() ? Amounts.brief(value.getAsDouble()) : "no solution"),
        solution.arcs());
  }
}
