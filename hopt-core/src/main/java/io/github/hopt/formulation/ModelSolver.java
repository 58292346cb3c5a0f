package io.github.hopt.formulation;

import io.github.hopt.linear.Deadline;
import io.github.hopt.linear.LinearModel;
import io.github.hopt.linear.LpBackend;
import io.github.hopt.linear.LpSolver;
import io.github.hopt.linear.MipBackend;
import io.github.hopt.linear.ModelException;
import io.github.hopt.linear.ModelFormat;
import io.github.hopt.linear.NativeLibraries;
import io.github.hopt.linear.Solution;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Result;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Function;

/**
 * Solves or exports any formulation. All methods are thread-safe, and each solve runs on its
 * caller's thread. A formulation that throws, a model that is too large and a backend that fails
 * each give a result with the status {@code ERROR}.
 */
public final class ModelSolver {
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
   * tree has passed the checker; the bound is the backend's.
   *
   * @throws HoptException if the native solvers do not load
   */
  public static Result solveInteger(
      Formulation formulation, Instance instance, MipBackend backend, Control control) {
    return solve(
        formulation,
        control,
        deadline ->
            new IntegerStage(formulation.name(), TreeModel.of(formulation, instance, false))
                .solve(backend, control.seed(), deadline));
  }

  /**
   * Writes the whole model as {@code .lp} or {@code .mps}, by the file's extension. It needs no
   * native code. A failure leaves an earlier file as it was.
   *
   * @throws HoptException if the extension is another, the model cannot be built, or the file
   *     cannot be written
   */
  public static void export(Formulation formulation, Instance instance, Path file) {
    ModelFormat format = formatOf(file);
    Path draft = file.toAbsolutePath().resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      TreeModel model = TreeModel.of(formulation, instance, false);
      Files.createDirectories(draft.resolveSibling(""));
      try {
        try (Writer out = Files.newBufferedWriter(draft)) {
          format.write(model.linear(), out);
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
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

  private static ModelFormat formatOf(Path file) {
    for (ModelFormat format : ModelFormat.values()) {
      if (file.toString().toUpperCase(Locale.ROOT).endsWith("." + format)) {
        return format;
      }
    }
    throw new HoptException(file + " names no model format. End the name in .lp or .mps.");
  }

  /** Names the formulation, and the line of its class that the failure came through, if any. */
  private static String explain(Formulation formulation, Throwable failure) {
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
