package io.github.hopt.formulation;

import io.github.hopt.linear.Deadline;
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
import java.util.Locale;
import java.util.UUID;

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
    loadNativeLibraries();
    Deadline deadline = new Deadline(control.timeLimit(), control.cancelled());
    try {
      TreeModel model = build(formulation, instance);
      Solution solution;
      if (literal) {
        solution = LpSolver.whole(model.linear(), backend, deadline);
      } else {
        StartingArcs.deferAllOthers(model);
        solution = LpSolver.onDemand(model.linear(), backend, deadline);
      }
      return Verdicts.ofRelaxation(formulation.name(), instance, solution);
    } catch (HoptException | ModelException e) {
      return Result.error(String.valueOf(e.getMessage()));
    }
  }

  /**
   * The best tree that the backend finds for the whole model, on one thread and with no help. The
   * tree has passed the checker; the bound is the backend's.
   *
   * @throws HoptException if the native solvers do not load
   */
  public static Result solveInteger(
      Formulation formulation, Instance instance, MipBackend backend, Control control) {
    loadNativeLibraries();
    Deadline deadline = new Deadline(control.timeLimit(), control.cancelled());
    try {
      TreeModel model = build(formulation, instance);
      return new IntegerStage(formulation.name(), model).solve(backend, control.seed(), deadline);
    } catch (HoptException | ModelException e) {
      return Result.error(String.valueOf(e.getMessage()));
    }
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
    TreeModel model = build(formulation, instance);
    Path draft = file.toAbsolutePath().resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      Files.createDirectories(draft.resolveSibling(""));
      try {
        try (Writer out = Files.newBufferedWriter(draft)) {
          format.write(model.linear(), out);
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (ModelException e) {
      throw new HoptException(String.valueOf(e.getMessage()), e);
    } catch (IOException e) {
      throw new HoptException(
          "%s cannot be written (%s). Choose a folder that you may write to.".formatted(file, e),
          e);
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

  private static TreeModel build(Formulation formulation, Instance instance) {
    try {
      return TreeModel.of(formulation, instance);
    } catch (ModelException e) {
      throw new HoptException(
          "The formulation '%s' cannot be built. %s".formatted(formulation.name(), e.getMessage()),
          e);
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      throw new HoptException(
          "The formulation '%s' threw %s%s."
              .formatted(formulation.name(), e, placeIn(formulation, e)),
          e);
    }
  }

  /** The line of the formulation's own class that the failure came through. */
  private static String placeIn(Formulation formulation, Throwable failure) {
    for (StackTraceElement frame : failure.getStackTrace()) {
      if (frame.getClassName().startsWith(formulation.getClass().getName())) {
        return " at " + frame.getFileName() + ":" + frame.getLineNumber();
      }
    }
    return "";
  }
}
