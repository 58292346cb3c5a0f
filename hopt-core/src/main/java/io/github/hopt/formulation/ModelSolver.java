package io.github.hopt.formulation;

import io.github.hopt.linear.Deadline;
import io.github.hopt.linear.LinearModel;
import io.github.hopt.linear.LpBackend;
import io.github.hopt.linear.LpSolver;
import io.github.hopt.linear.MipBackend;
import io.github.hopt.linear.ModelException;
import io.github.hopt.linear.ModelTooLargeException;
import io.github.hopt.linear.NativeLibraries;
import io.github.hopt.linear.Solution;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.Function;

/**
 * Solves or exports any formulation. All methods are thread-safe, and each solve runs on its
 * caller's thread. A formulation that throws, a model that is too large and a backend that fails
 * each give a result with the status {@code ERROR}.
 */
public final class ModelSolver {
  private static final Duration RELAXATION_TIME = Duration.ofSeconds(1);

  private ModelSolver() {}

  /**
   * Loads the native solvers, which the first solve does otherwise.
   *
   * @throws HoptException naming the likely cause and the remedy, if they do not load
   */
  public static void loadNativeLibraries() {
    try {
      NativeLibraries.load();
    } catch (ModelException e) {
      throw new HoptException(String.valueOf(e.getMessage()), e);
    }
  }

  /**
   * The bound of the LP relaxation. It is optimal only if hopt has checked the point against every
   * row and recomputed the bound from the duals.
   *
   * @param literal whether the backend gets the whole model at once, with its default settings,
   *     rather than the rows and columns that turn out to matter
   * @throws HoptException if the native solvers do not load
   */
  public static Result relax(
      Formulation formulation,
      Instance instance,
      LpBackend backend,
      boolean literal,
      Control control) {
    return solve(
        formulation,
        control,
        deadline -> {
          LinearModel model = TreeModel.of(formulation, instance, !literal).linear();
          Solution solution =
              literal
                  ? LpSolver.whole(model, backend, deadline)
                  : LpSolver.onDemand(model, backend, deadline);
          return Verdicts.ofRelaxation(formulation.name(), instance, solution);
        });
  }

  /**
   * The best tree that the backend finds for the whole model, on one thread and with no help. The
   * tree has passed the checker; the bound is the backend's. If time runs out before there is a
   * tree, the bound is that of the LP relaxation, which gets one more second.
   *
   * @throws HoptException if the native solvers do not load
   */
  public static Result solveInteger(
      Formulation formulation, Instance instance, MipBackend backend, Control control) {
    Result result =
        solve(
            formulation,
            control,
            deadline ->
                new IntegerStage(formulation.name(), TreeModel.of(formulation, instance, false))
                    .solve(backend, control.seed(), deadline));
    return result.status() == Status.TIME_LIMIT && result.tree().isEmpty()
        ? boundedByRelaxation(result, formulation, instance, control)
        : result;
  }

  /**
   * Writes the whole model as {@code .lp} or {@code .mps}, by the file's extension. It needs no
   * native code. A failure leaves an earlier file as it was.
   *
   * @throws HoptException if the extension is another, the model cannot be built, or the file
   *     cannot be written
   */
  public static void export(Formulation formulation, Instance instance, Path file) {
    ModelFile target = ModelFile.of(file);
    try {
      target.write(TreeModel.of(formulation, instance, false).linear());
    } catch (IOException e) {
      throw new HoptException(
          "%s cannot be written (%s). Choose a folder that you may write to.".formatted(file, e),
          e);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw new HoptException(explain(formulation, e), e);
    }
  }

  private static Result solve(
      Formulation formulation, Control control, Function<Deadline, Result> stage) {
    loadNativeLibraries();
    try {
      return stage.apply(new Deadline(control.timeLimit(), control.cancelled()));
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      return Result.error(explain(formulation, e));
    }
  }

  /**
   * OR-Tools passes on a backend's bound only together with a point. Without one, the model's own
   * LP gives the bound that the backend's search starts from.
   */
  private static Result boundedByRelaxation(
      Result stopped, Formulation formulation, Instance instance, Control control) {
    Control briefly = Control.within(RELAXATION_TIME).cancelledBy(control.cancelled());
    Result lp = relax(formulation, instance, LpBackend.DEFAULT, false, briefly);
    double lower = stopped.lower().orElse(Double.NEGATIVE_INFINITY);
    double upper = stopped.upper().orElse(Double.POSITIVE_INFINITY);
    return instance.problem().maximizes()
        ? Result.stopped(lower, Math.min(upper, lp.upper().orElse(upper)))
        : Result.stopped(Math.max(lower, lp.lower().orElse(lower)), upper);
  }

  /** Names the formulation, and the line of its class that the failure came through, if any. */
  private static String explain(Formulation formulation, Throwable failure) {
    if (failure instanceof ModelTooLargeException) {
      return "'%s' is not built. %s".formatted(formulation.name(), failure.getMessage());
    }
    String type = formulation.getClass().getName();
    String place =
        Arrays.stream(failure.getStackTrace())
            .filter(frame -> (frame.getClassName() + "$").startsWith(type + "$"))
            .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
            .findFirst()
            .orElse("");
    boolean isReadable = failure instanceof ModelException || failure instanceof HoptException;
    return "The formulation '%s' failed%s. %s"
        .formatted(
            formulation.name(), place, isReadable ? failure.getMessage() : "It threw " + failure);
  }
}
