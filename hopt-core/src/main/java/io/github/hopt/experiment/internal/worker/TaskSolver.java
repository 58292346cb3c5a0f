package io.github.hopt.experiment.internal.worker;

import static java.util.Objects.requireNonNull;

import io.github.hopt.exact.internal.dispatch.InstanceSolver;
import io.github.hopt.exact.internal.state.Allowance;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.Settings;
import io.github.hopt.experiment.Stage;
import io.github.hopt.experiment.internal.worker.WorkerEvent.Kind;
import io.github.hopt.formulation.Formulation;
import io.github.hopt.formulation.Formulations;
import io.github.hopt.formulation.ModelSolver;
import io.github.hopt.linear.LpBackend;
import io.github.hopt.linear.MipBackend;
import io.github.hopt.problem.Control;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Result;
import io.github.hopt.sweep.internal.Scheduler;
import io.github.hopt.sweep.internal.Sweep;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Works through an order in the worker's JVM. */
final class TaskSolver {

  private final Path runFolder;
  private final WorkOrder order;
  private final EventWriter events;

  // By task. An entry is cleared when its task starts, so that the last one frees the instance.
  private final Map<Integer, SharedInstance> instances = new ConcurrentHashMap<>();
  private @Nullable Formulations formulations;

  /** What the tasks of one instance file have in common. */
  private final class SharedInstance {
    private final String file;
    private final Sweep sweep = new Sweep();
    private @Nullable Instance instance;

    SharedInstance(String file) {
      this.file = file;
    }

    synchronized Instance instance() {
      try {
        instance = instance == null ? InstanceFile.read(runFolder.resolve(file)) : instance;
        return instance;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  TaskSolver(Path runFolder, WorkOrder order, EventWriter events) {
    this.runFolder = runFolder;
    this.order = order;
    this.events = events;

    Map<String, SharedInstance> byFile = new HashMap<>();
    for (WorkOrder.Task task : order.tasks()) {
      instances.put(
          instances.size(), byFile.computeIfAbsent(task.instanceFile(), SharedInstance::new));
    }
  }

  void solveAll() {
    if (order.hasNativeRows()) {
      try {
        formulations = Formulations.load();
        ModelSolver.loadNativeLibraries();
      } catch (HoptException e) {
        events.send(
            new WorkerEvent(
                formulations == null ? Kind.REFUSED : Kind.NO_NATIVE_CODE, 0, error(e), 0));
        return;
      }
    }
    events.send(WorkerEvent.of(Kind.READY, 0));
    // Only this JVM knows its heap, which a container or the user's JVM options may limit.
    int fitting = Scheduler.slotsFor(Runtime.getRuntime().maxMemory(), order.nodes());
    int slots = order.sharing() ? Math.min(order.slots(), fitting) : order.slots();
    // An interrupt that a user's formulation has left would turn the waiting into a busy loop.
    new Scheduler(order.settings().threads(), slots)
        .run(order.tasks().size(), this::solve, Thread::interrupted);
  }

  private void solve(Allowance allowance, int index) {
    WorkOrder.Task task = order.tasks().get(index);
    events.send(WorkerEvent.of(Kind.TAKEN, index));
    SharedInstance shared = requireNonNull(instances.remove(index));
    Instance instance = task.applyTo(shared.instance());
    Sweep.Step step = shared.sweep.step(instance);
    if (!task.startFile().isEmpty()) {
      step.startFrom(InstanceFile.readStart(runFolder.resolve(task.startFile()), instance));
    }
    events.send(WorkerEvent.of(Kind.STARTED, index));
    long start = System.nanoTime();
    Result result;
    try {
      result =
          order.sharing()
              ? step.solve(control(index), allowance)
              : solveAlone(task.method(), instance, control(index));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      e.printStackTrace();
      events.sendAll();
      result = error(e);
    }
    events.send(new WorkerEvent(Kind.FINISHED, index, result, (System.nanoTime() - start) / 1e9));
  }

  private Control control(int task) {
    Settings settings = order.settings();
    return Control.within(Duration.ofNanos(Math.round(settings.timeLimit() * 1e9)))
        .withSeed(settings.seed())
        .watchedBy(result -> events.improved(task, result));
  }

  private Result solveAlone(Method method, Instance instance, Control control) {
    if (method.equals(Method.EXACT)) {
      // Unlike ExactSolver, this lets a full heap end the worker, so that the row says why.
      return InstanceSolver.solve(instance, control, Allowance.of(1), Optional::empty);
    }
    Settings settings = order.settings();
    Formulation formulation = requireNonNull(formulations).named(method.model());
    if (method.stage() == Stage.IP) {
      MipBackend backend = MipBackend.valueOf(settings.mipBackend().toUpperCase(Locale.ROOT));
      return ModelSolver.solveInteger(formulation, instance, backend, control);
    }
    LpBackend backend = LpBackend.valueOf(settings.lpBackend().toUpperCase(Locale.ROOT));
    return ModelSolver.relax(formulation, instance, backend, settings.literal(), control);
  }

  private static Result error(Throwable failure) {
    return Result.error(
        failure instanceof HoptException
            ? String.valueOf(failure.getMessage())
            : "The solver threw " + failure + ". The verbose log shows where.");
  }
}
