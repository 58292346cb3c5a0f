package io.github.hopt.experiment.internal.running;

import static java.util.Objects.requireNonNull;

import io.github.hopt.experiment.Experiment;
import io.github.hopt.experiment.InstanceKey;
import io.github.hopt.experiment.Plan;
import io.github.hopt.experiment.PlannedInstance;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.experiment.Run;
import io.github.hopt.experiment.RunListener;
import io.github.hopt.experiment.Stage;
import io.github.hopt.experiment.internal.store.OwnFiles;
import io.github.hopt.experiment.internal.store.ResultColumns;
import io.github.hopt.experiment.internal.store.RunFiles;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Status;
import io.github.hopt.problem.Tree;
import io.github.hopt.sweep.internal.ResultMerge;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Turns results into rows, and saves each at once. A row never loses what it has reported. */
final class RowRecorder {
  private static final int LP_DIGITS = 12;
  private static final double CHECKPOINT_SECONDS = 5;
  // So that saving a large tree takes a small share of the time.
  private static final double CHECKPOINT_PAUSE_FACTOR = 20;

  final List<RowState> rows = new ArrayList<>();
  final RunFiles files;
  private final Plan plan;

  private final RunMode mode;
  private final RunListener listener;
  private boolean begun;

  RowRecorder(Experiment experiment, OwnFiles own, RunMode mode, RunListener listener) {
    ResultColumns columns = new ResultColumns();
    this.plan = experiment.plan();
    this.files = new RunFiles(columns, own);
    this.mode = mode;
    this.listener = listener;
    Map<List<Object>, RowState.Group> groups = new HashMap<>();
    for (PlannedInstance planned : plan.instances()) {
      InstanceKey key = planned.key();
      Instance instance = experiment.instance(key);
      columns.describe(key, instance);
      RowState.Group group =
          groups.computeIfAbsent(
              List.of(key.name(), key.problem(), planned.digest()), any -> new RowState.Group());
      plan.methods()
          .forEach(
              method ->
                  rows.add(new RowState(planned, method, instance, experiment.start(key), group)));
    }
    Map<RowKey, Row> kept = mode == RunMode.RESUMED ? files.finishedRows(plan) : Map.of();
    rows.forEach(row -> row.saved = kept.get(row.key));
    files.requireReplaceable(plan, !kept.isEmpty());
  }

  /** Replaces the earlier results. That waits until a worker has shown that it can work. */
  void begin() {
    if (!begun) {
      begun = true;
      Run kept = run();
      files.begin(kept, !kept.rows().isEmpty());
      listener.begun(plan, RowState.unfinished(rows).stream().map(row -> row.key).toList());
    }
  }

  boolean hasBegun() {
    return begun;
  }

  void started(RowState row) {
    row.startNanos = System.nanoTime();
    row.nextCheckpoint = CHECKPOINT_SECONDS;
    listener.started(row.key);
  }

  void improved(RowState row, Result result) {
    row.reported = ResultMerge.of(row.instance, result, row.reported);
    listener.improved(row.key, row.reported);
  }

  /** Saves a running row's best tree if that is due, so that it outlasts a kill of this JVM. */
  void checkpoint(RowState row) {
    double start = row.seconds();
    if (start >= row.nextCheckpoint) {
      try {
        saveTree(row, row.reported);
      } catch (HoptException unwritable) {
        // The solve goes on. If the fault lasts, it is reported when the row ends.
      }
      row.nextCheckpoint =
          start + Math.max(CHECKPOINT_SECONDS, CHECKPOINT_PAUSE_FACTOR * (row.seconds() - start));
    }
  }

  /** A row in error keeps that status beside its best tree and bound. */
  void finished(RowState row, Result result, double seconds) {
    boolean failed = result.status() == Status.ERROR;
    Result best = failed ? row.reported : ResultMerge.of(row.instance, result, row.reported);
    String kept =
        failed && best.tree().isPresent() ? " The row keeps its best tree and bound." : "";
    // Why the search had no tree must not outlast a tree that another step brings.
    row.lackOfTree = result.status() == Status.TIME_LIMIT ? result.message() : "";
    add(row, best, failed, seconds, row.lackOfTree.isEmpty() ? result.message() + kept : "");
  }

  void stopped(RowState row, String why) {
    add(row, row.reported, false, row.seconds(), why);
  }

  /**
   * Ends the run. After an interruption, the best trees of unfinished rows are saved. Only {@code
   * solve} gets rows for them: a resumed run would take those as done.
   */
  Run finish() {
    begin();
    for (RowState row : RowState.unfinished(rows)) {
      if (mode == RunMode.SHARING && row.reported.tree().isPresent()) {
        stopped(row, "The run was interrupted.");
      } else {
        saveTree(row, row.reported);
      }
    }
    Run run = run();
    files.writeSorted(run);
    return run;
  }

  private void add(RowState row, Result found, boolean failed, double seconds, String message) {
    row.reported = found;
    if (mode == RunMode.SHARING) {
      row.step.post(found);
      row.reported = row.step.best();
      row.group.finished.add(row);
    }
    // The tree goes first, so that no row is ever without it.
    saveTree(row, row.reported.tree().isPresent() ? row.reported : found);
    row.saved = toRow(row, failed, seconds, message);
    files.append(row.saved);
    listener.finished(row.saved, row.reported.tree());
    row.group.finished.forEach(this::revise);
    if (mode != RunMode.SHARING) {
      row.reported = ResultMerge.NOTHING_KNOWN;
      row.savedTree = null;
    }
  }

  /** Gives a saved row what another step has found since. The listener hears of it again. */
  private void revise(RowState row) {
    if (!row.step.best().equals(row.reported)) {
      Row old = requireNonNull(row.saved);
      row.reported = row.step.best();
      saveTree(row, row.reported);
      row.saved =
          toRow(
              row,
              old.status() == Status.ERROR,
              old.seconds(),
              old.message().equals(row.lackOfTree) ? "" : old.message());
      files.writeSorted(run());
      listener.finished(row.saved, row.reported.tree());
    }
  }

  private void saveTree(RowState row, Result result) {
    Optional<Tree> unsaved = result.tree().filter(tree -> !tree.equals(row.savedTree));
    if (unsaved.isPresent()) {
      files.writeTree(row.key, unsaved.get());
      row.savedTree = unsaved.get();
    }
  }

  private static Row toRow(RowState row, boolean failed, double seconds, String message) {
    Result result = row.reported;
    boolean relaxed = row.key.method().stage() == Stage.LP;
    return new Row(
        row.key.instance(),
        row.planned.source(),
        row.key.method(),
        failed ? Status.ERROR : result.status(),
        relaxed ? rounded(result.value(), RoundingMode.HALF_EVEN) : result.value(),
        relaxed ? rounded(result.lower(), RoundingMode.FLOOR) : result.lower(),
        relaxed ? rounded(result.upper(), RoundingMode.CEILING) : result.upper(),
        Math.round(seconds * 1e4) / 1e4,
        result.tree().filter(tree -> row.instance.problem().maximizes()).stream()
            .mapToDouble(Tree::cost)
            .findFirst(),
        row.planned.digest(),
        (result.status() == Status.ERROR
                ? result.message()
                : message.isEmpty() && result.tree().isEmpty() ? row.lackOfTree : message)
            .replaceAll("\\s*\\R\\s*", " "));
  }

  private Run run() {
    return new Run(plan, rows.stream().flatMap(row -> Stream.ofNullable(row.saved)).toList());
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
