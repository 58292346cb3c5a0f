package io.github.hopt.experiment.internal.running;

import static java.util.Objects.requireNonNull;

import io.github.hopt.experiment.Experiment;
import io.github.hopt.experiment.InstanceKey;
import io.github.hopt.experiment.OutputFolder;
import io.github.hopt.experiment.PlannedInstance;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.experiment.Run;
import io.github.hopt.experiment.RunListener;
import io.github.hopt.experiment.Stage;
import io.github.hopt.experiment.internal.sharing.FinishedLimits;
import io.github.hopt.experiment.internal.sharing.Tightening;
import io.github.hopt.experiment.internal.store.RunFiles;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.problem.Tree;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Turns results into rows, and saves each at once. A row never loses what it has reported. */
final class RowRecorder {
  private static final int LP_DIGITS = 12;

  private final Experiment experiment;
  private final RunFiles files;
  private final RunMode mode;
  private final RunListener listener;
  private final Map<InstanceKey, PlannedInstance> planned = new HashMap<>();
  private final Map<RowKey, Row> rows = new HashMap<>();
  // Of unfinished rows, across the workers that they have had.
  private final Map<RowKey, Result> reported = new HashMap<>();
  // By graph and problem, with the hop limit set to 0.
  private final Map<InstanceKey, FinishedLimits> questions = new HashMap<>();
  private boolean begun;

  RowRecorder(Experiment experiment, OutputFolder folder, RunMode mode, RunListener listener) {
    this.experiment = experiment;
    this.files = new RunFiles(folder, key -> experiment.instance(key).variantLabel());
    this.mode = mode;
    this.listener = listener;
    experiment.plan().matrix().forEach(instance -> planned.put(instance.key(), instance));
    if (mode == RunMode.RESUMED) {
      files.finishedRows(experiment.plan()).forEach(row -> rows.put(row.key(), row));
    }
  }

  /** Replaces the earlier results. That waits until a worker has shown that it can work. */
  void begin() {
    if (!begun) {
      begun = true;
      files.begin(run(), !rows.isEmpty());
      listener.begun(experiment.plan(), unfinished(experiment.plan().rowKeys()));
    }
  }

  boolean hasBegun() {
    return begun;
  }

  List<RowKey> unfinished(List<RowKey> keys) {
    return keys.stream().filter(key -> !rows.containsKey(key)).toList();
  }

  void improved(RowKey key, Result result) {
    Result best = withReported(key, result);
    reported.put(key, best);
    listener.improved(key, best);
  }

  /** A row in error keeps that status beside its best tree and bound. */
  void finished(RowKey key, Result result, double seconds) {
    boolean failed = result.status() == Status.ERROR;
    Result best = withReported(key, failed ? Tightening.NOTHING_KNOWN : result);
    String kept =
        failed && best.tree().isPresent() ? " The row keeps its best tree and bound." : "";
    add(key, best, failed, seconds, result.message() + kept);
  }

  void stopped(RowKey key, double seconds, String why) {
    add(key, withReported(key, Tightening.NOTHING_KNOWN), false, seconds, why);
  }

  /**
   * Saves the best tree. Only {@code solve} gets a row for it: a resumed run would take that as
   * done.
   */
  void interrupted(RowKey key, double seconds) {
    Optional<Tree> tree = withReported(key, Tightening.NOTHING_KNOWN).tree();
    if (tree.isPresent() && mode == RunMode.SHARING) {
      stopped(key, seconds, "The run was interrupted.");
    } else {
      tree.ifPresent(best -> files.writeTree(key, best));
      reported.remove(key);
    }
  }

  /** Does the same for the rows that lost their worker, and were waiting for the next. */
  void interruptWaiting() {
    unfinished(experiment.plan().rowKeys()).stream()
        .filter(reported::containsKey)
        .forEach(key -> interrupted(key, 0));
  }

  /** Returns the name of the copy. */
  String keepCrashLog(Path log) {
    return files.keepCrashLog(log);
  }

  Run finish() {
    begin();
    Run run = run();
    files.writeSorted(run);
    return run;
  }

  private Result withReported(RowKey key, Result result) {
    Instance instance = experiment.instance(key.instance());
    return Tightening.of(
        instance, result, instance.hops(), reported.getOrDefault(key, Tightening.NOTHING_KNOWN));
  }

  private void add(RowKey key, Result found, boolean failed, double seconds, String message) {
    reported.remove(key);
    InstanceKey instance = key.instance();
    Map<Integer, Result> results =
        mode == RunMode.SHARING
            ? questions
                .computeIfAbsent(atLimit(instance, 0), question -> new FinishedLimits())
                .add(experiment.instance(instance), found)
            : Map.of(instance.hops(), found);
    Result result = requireNonNull(results.get(instance.hops()));
    Row row = row(key, result, failed, seconds, message);
    // The tree goes first, so that no row is ever without it.
    result.tree().or(found::tree).ifPresent(tree -> files.writeTree(key, tree));
    files.append(row);
    rows.put(key, row);
    listener.finished(row, result.tree());
    results.forEach(
        (hops, tighter) -> {
          if (hops != instance.hops()) {
            revise(new RowKey(atLimit(instance, hops), key.method()), tighter);
          }
        });
  }

  /** Gives a saved row what another hop limit has found since. The listener hears of it again. */
  private void revise(RowKey key, Result tighter) {
    Row old = requireNonNull(rows.get(key));
    Row row = row(key, tighter, old.status() == Status.ERROR, old.seconds(), old.message());
    if (!row.value().equals(old.value())) {
      tighter.tree().ifPresent(tree -> files.writeTree(key, tree));
    }
    rows.put(key, row);
    files.writeSorted(run());
    listener.finished(row, tighter.tree());
  }

  private Row row(RowKey key, Result result, boolean failed, double seconds, String message) {
    PlannedInstance instance = requireNonNull(planned.get(key.instance()));
    boolean relaxed = key.method().stage() == Stage.LP;
    return new Row(
        key.instance(),
        instance.source(),
        key.method(),
        failed ? Status.ERROR : result.status(),
        relaxed ? rounded(result.value(), RoundingMode.HALF_EVEN) : result.value(),
        relaxed ? rounded(result.lower(), RoundingMode.FLOOR) : result.lower(),
        relaxed ? rounded(result.upper(), RoundingMode.CEILING) : result.upper(),
        Math.round(seconds * 1e4) / 1e4,
        result.tree().filter(tree -> key.instance().problem().maximizes()).stream()
            .mapToDouble(Tree::cost)
            .findFirst(),
        instance.digest(),
        (result.status() == Status.ERROR ? result.message() : message)
            .replaceAll("\\s*\\R\\s*", " "));
  }

  private Run run() {
    return new Run(experiment.plan(), List.copyOf(rows.values()));
  }

  private static InstanceKey atLimit(InstanceKey key, int hops) {
    return new InstanceKey(key.graph(), key.problem(), hops);
  }

  /** An LP's last digits are noise: 318 reads better than 317.99999999999994. */
  private static OptionalDouble rounded(OptionalDouble figure, RoundingMode mode) {
    return figure.stream()
        .map(
            value ->
                BigDecimal.valueOf(value).round(new MathContext(LP_DIGITS, mode)).doubleValue())
        .findFirst();
  }
}
