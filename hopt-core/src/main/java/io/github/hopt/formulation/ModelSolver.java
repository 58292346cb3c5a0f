package io.github.hopt.formulation;

import io.github.hopt.internal.output.AtomicFile;
import io.github.hopt.linear.Deadline;
import io.github.hopt.linear.LinearModel;
import io.github.hopt.linear.LpBackend;
import io.github.hopt.linear.LpSolver;
import io.github.hopt.linear.MipBackend;
import io.github.hopt.linear.ModelException;
import io.github.hopt.linear.ModelFormat;
import io.github.hopt.linear.ModelTooLargeException;
import io.github.hopt.linear.NativeLibraries;
import io.github.hopt.linear.Solution;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Limit;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.problem.Variant;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Solves or exports any formulation. All methods are thread-safe, and each solve runs on its
 * caller's thread. A formulation that throws or does not handle the variant, a model that is too
 * large and a backend that fails each give a result with the status {@code ERROR}.
 */
public final class ModelSolver {
  private static final Duration RELAXATION_TIME = Duration.ofSeconds(1);

  /** A model has no variables for choosing a root. */
  private static final Set<Variant> OF_NO_FORMULATION =
      Set.of(Variant.ANY_ROOT, Variant.DIAMETER, Variant.ROOT_COSTS);

  /** The limits that hopt writes as rows in x alone, or that each formulation models itself. */
  private static final List<Limit> OF_EVERY_FORMULATION =
      List.of(Limit.HOPS, Limit.MAX_DEGREE, Limit.BUDGET);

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
   * Why the formulation cannot be given the instance, naming the limits or variants; empty if it
   * can.
   */
  public static Optional<String> refusal(Formulation formulation, Instance instance) {
    List<String> limits =
        instance.limits().stream()
            .filter(limit -> !OF_EVERY_FORMULATION.contains(limit))
            .map(limit -> "the %s (%s)".formatted(limit.label(), limit.name()))
            .toList();
    if (!limits.isEmpty()) {
      return Optional.of(
          "The formulation '%s' does not handle %s. Formulations take hops, a degree limit and a budget; solve it with the model 'exact'."
              .formatted(formulation.name(), String.join(" or ", limits)));
    }
    List<Variant> refused =
        TreeModel.withRequiredEnds(instance).variants().stream()
            .filter(variant -> OF_NO_FORMULATION.contains(variant) || !formulation.handles(variant))
            .toList();
    if (refused.isEmpty()) {
      return Optional.empty();
    }
    boolean noneCan = instance.variants().stream().anyMatch(OF_NO_FORMULATION::contains);
    return Optional.of(
        "The formulation '%s' does not handle the %s %s. %s"
            .formatted(
                formulation.name(),
                refused.size() == 1 ? "variant" : "variants",
                refused.stream().map(Variant::label).collect(Collectors.joining(" and ")),
                noneCan
                    ? "Formulations need given roots; solve it with the model 'exact'."
                    : "Use 'pop' or 'assignment', or solve it with the model 'exact'."));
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
    return relax(formulation, instance, backend, literal, control, (model, solution) -> {});
  }

  /** The same as {@link #relax}, with the LP's solution. */
  public static LpSolution solveRelaxation(
      Formulation formulation,
      Instance instance,
      LpBackend backend,
      boolean literal,
      Control control) {
    List<Function<Result, LpSolution>> found = new ArrayList<>();
    Result result =
        relax(
            formulation,
            instance,
            backend,
            literal,
            control,
            (model, solution) -> found.add(own -> new LpSolution(own, model, solution)));
    return result.status() == Status.OPTIMAL ? found.get(0).apply(result) : new LpSolution(result);
  }

  private static Result relax(
      Formulation formulation,
      Instance instance,
      LpBackend backend,
      boolean literal,
      Control control,
      BiConsumer<TreeModel, Solution> watcher) {
    return solve(
        formulation,
        instance,
        control,
        deadline -> {
          TreeModel model =
              TreeModel.of(formulation, instance, literal ? ModelUse.LITERAL_LP : ModelUse.FAST_LP);
          Solution solution =
              literal
                  ? LpSolver.whole(model.linear(), backend, deadline)
                  : LpSolver.onDemand(model.linear(), backend, deadline);
          watcher.accept(model, solution);
          return SolutionResults.ofRelaxation(formulation.name(), instance, solution);
        });
  }

  /**
   * The best tree that the backend finds for the whole model, on one thread and with no help. The
   * tree has passed the checker; the bound is the backend's. If time runs out before there is a
   * tree, or with HiGHS, the bound is that of the LP relaxation, which gets one more second.
   *
   * @throws HoptException if the native solvers do not load
   */
  public static Result solveInteger(
      Formulation formulation, Instance instance, MipBackend backend, Control control) {
    Result result =
        solve(
            formulation,
            instance,
            control,
            deadline ->
                new IntegerStage(
                        formulation.name(), TreeModel.of(formulation, instance, ModelUse.MIP))
                    .solve(backend, control.seed(), deadline));
    return result.status() == Status.TIME_LIMIT
            && (result.tree().isEmpty() || backend == MipBackend.HIGHS)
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
    ModelFormat format = formatOf(file);
    Optional<String> refusal = refusal(formulation, instance);
    if (refusal.isPresent()) {
      throw new HoptException(refusal.get());
    }
    try {
      LinearModel model = TreeModel.of(formulation, instance, ModelUse.EXPORT).linear();
      AtomicFile.write(file, out -> format.write(model, out));
    } catch (IOException e) {
      throw new HoptException(
          "%s cannot be written (%s). Choose a folder that you may write to.".formatted(file, e),
          e);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw new HoptException(explain(formulation, e), e);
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

  private static Result solve(
      Formulation formulation,
      Instance instance,
      Control control,
      Function<Deadline, Result> stage) {
    Optional<String> refusal = refusal(formulation, instance);
    if (refusal.isPresent()) {
      return Result.error(refusal.get());
    }
    loadNativeLibraries();
    try {
      return stage.apply(new Deadline(control.timeLimit(), control.cancelled()));
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      return Result.error(explain(formulation, e));
    }
  }

  /**
   * OR-Tools passes on a backend's bound only together with a point, and never that of HiGHS.
   * Without one, the model's own LP gives the bound that the backend's search starts from.
   */
  private static Result boundedByRelaxation(
      Result stopped, Formulation formulation, Instance instance, Control control) {
    Control briefly = Control.within(RELAXATION_TIME).cancelledBy(control.cancelled());
    Result lp = relax(formulation, instance, LpBackend.DEFAULT, false, briefly);
    double lower = stopped.lower().orElse(Double.NEGATIVE_INFINITY);
    double upper = stopped.upper().orElse(Double.POSITIVE_INFINITY);
    boolean maximizes = instance.problem().maximizes();
    double bound =
        maximizes
            ? Math.min(upper, lp.upper().orElse(upper))
            : Math.max(lower, lp.lower().orElse(lower));
    if (stopped.tree().isPresent()) {
      return Result.bounded(
          stopped.tree().get(), maximizes ? Math.max(bound, lower) : Math.min(bound, upper));
    }
    return maximizes ? Result.stopped(lower, bound) : Result.stopped(bound, upper);
  }

  /** Names the formulation, and the line of its class that the failure came through, if any. */
  static String explain(Formulation formulation, Throwable failure) {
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
