package io.github.hopt.experiment.internal.worker;

import static java.util.Objects.requireNonNull;

import io.github.hopt.experiment.Settings;
import io.github.hopt.experiment.WorkerSetup;
import io.github.hopt.experiment.internal.worker.WorkerEvent.Kind;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Tree;
import io.github.hopt.sweep.internal.Scheduler;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Runs side tasks in a worker JVM, so that they have its heap and cannot crash the front end. */
public final class SideWorker {
  private static final String NUMBERS = "side-tasks";

  /** A task, and who is told on the calling thread how it has ended. */
  public record Order<A extends Serializable>(
      SideTask<A> task,
      Optional<Instance> instance,
      Optional<Tree> tree,
      Consumer<A> answered,
      Consumer<Message> failed) {}

  private final WorkerSetup setup;
  private final Settings settings;
  private final Consumer<String> printed;
  private final BooleanSupplier stop;

  /** It ends early once {@code stop} says yes, and passes on what the worker prints. */
  public SideWorker(
      WorkerSetup setup, Settings settings, Consumer<String> printed, BooleanSupplier stop) {
    this.setup = setup;
    this.settings = settings;
    this.printed = printed;
    this.stop = stop;
  }

  public boolean isStopped() {
    return stop.getAsBoolean();
  }

  /** Runs the tasks side by side. One that takes longer than the seconds, or crashes, fails. */
  public void run(List<? extends Order<?>> orders, double seconds) {
    if (orders.isEmpty() || stop.getAsBoolean()) {
      return;
    }
    try (RunTempFolder temp = RunTempFolder.createIn(setup.tempFolder())) {
      Map<Integer, Order<?>> open = new TreeMap<>();
      for (Order<?> order : orders) {
        hand(order, temp.path(), open.size());
        open.put(open.size(), order);
      }
      // After a crash the tasks run alone, so that the next crash is surely their own.
      for (int slots = settings.threads(); !open.isEmpty() && !stop.getAsBoolean(); slots = 1) {
        follow(open, Math.min(slots, open.size()), temp.path(), seconds);
      }
    } catch (IOException e) {
      throw new HoptException(
          "The worker cannot run in the temp folder " + setup.tempFolder() + ": " + e.getMessage(),
          e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new HoptException("The run was interrupted.", e);
    }
  }

  private static void hand(Order<?> order, Path folder, int number) throws IOException {
    write(folder.resolve("task-" + number), order.task);
    if (order.instance.isPresent()) {
      InstanceFile.write(folder.resolve("instance-" + number), order.instance.get());
    }
    if (order.tree.isPresent()) {
      InstanceFile.writeStart(folder.resolve("tree-" + number), order.tree.get());
    }
  }

  private void follow(Map<Integer, Order<?>> open, int slots, Path folder, double seconds)
      throws IOException, InterruptedException {
    write(folder.resolve(NUMBERS), open.keySet().stream().mapToInt(number -> number).toArray());
    Map<Integer, Long> started = new LinkedHashMap<>();
    int nodes =
        open.values().stream()
            .flatMap(order -> order.instance.stream())
            .mapToInt(each -> each.graph().nodeCount())
            .max()
            .orElse(0);
    // Like a solve, it keeps to a small heap unless the user allows more.
    WorkOrder noRows = new WorkOrder(settings, slots, nodes, true, List.of());
    try (WorkerProcess worker =
        new WorkerProcess(
            setup,
            folder,
            noRows,
            task -> {
              throw new IllegalStateException("No tree is reported.");
            })) {
      while (!open.isEmpty() && !stop.getAsBoolean()) {
        boolean ended = worker.hasEnded();
        worker.drainOutput(printed);
        for (WorkerEvent event : worker.newEvents()) {
          if (event.kind() == Kind.STARTED) {
            started.put(event.task(), System.nanoTime());
          } else {
            started.remove(event.task());
            answer(
                requireNonNull(open.remove(event.task())),
                folder.resolve("answer-" + event.task()));
          }
        }
        List<Integer> late =
            started.keySet().stream()
                .filter(
                    task -> (System.nanoTime() - started.getOrDefault(task, 0L)) / 1e9 > seconds)
                .toList();
        if (ended || !late.isEmpty()) {
          Message cause =
              ended && !open.isEmpty()
                  ? worker.diagnose()
                  : Message.of("It took too long, and was stopped.");
          Collection<Integer> failed =
              !ended
                  ? late
                  : started.isEmpty()
                      ? open.keySet()
                      : started.size() == 1 ? started.keySet() : List.of();
          List.copyOf(stop.getAsBoolean() ? List.<Integer>of() : failed)
              .forEach(task -> requireNonNull(open.remove(task)).failed.accept(cause));
          return;
        }
      }
    }
  }

  @SuppressWarnings("unchecked") // The order's own task has written it.
  private static <A extends Serializable> void answer(Order<A> order, Path file)
      throws IOException {
    Object answer = read(file);
    Files.delete(file);
    if (answer instanceof Message failure) {
      order.failed.accept(failure);
    } else {
      order.answered.accept((A) answer);
    }
  }

  /** The worker's end. */
  static void serve(Path folder, WorkOrder order, EventWriter events) throws IOException {
    int[] numbers = (int[]) read(folder.resolve(NUMBERS));
    int slots =
        Math.min(
            order.slots(), Scheduler.slotsFor(Runtime.getRuntime().maxMemory(), order.nodes()));
    new Scheduler(slots, slots)
        .run(
            numbers.length,
            (allowance, index) -> {
              events.send(WorkerEvent.of(Kind.STARTED, numbers[index]));
              try {
                write(
                    folder.resolve("answer-" + numbers[index]),
                    outcome(folder, numbers[index], allowance.bytes()));
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
              events.send(WorkerEvent.of(Kind.FINISHED, numbers[index]));
            },
            Thread::interrupted);
  }

  private static Serializable outcome(Path folder, int number, long bytes) throws IOException {
    Path file = folder.resolve("instance-" + number);
    Path treeFile = folder.resolve("tree-" + number);
    Optional<Instance> instance =
        Files.exists(file) ? Optional.of(InstanceFile.read(file)) : Optional.empty();
    Optional<Tree> tree =
        instance
            .filter(any -> Files.exists(treeFile))
            .map(own -> InstanceFile.readStart(treeFile, own));
    try {
      return ((SideTask<?>) read(folder.resolve("task-" + number)))
          .run(new SideTask.Given(instance, tree, bytes));
    } catch (HoptException failure) {
      return failure.message();
    }
  }

  private static void write(Path file, Serializable content) throws IOException {
    try (var out = new ObjectOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.writeObject(content);
    }
  }

  /** Only the two JVMs write into the run's temporary folder. */
  private static Object read(Path file) throws IOException {
    try (var in = new ObjectInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      return in.readObject();
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
  }
}
