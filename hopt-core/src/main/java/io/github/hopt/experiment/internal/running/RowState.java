package io.github.hopt.experiment.internal.running;

import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.PlannedInstance;
import io.github.hopt.experiment.Row;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.problem.DesignCheck;
import io.github.hopt.problem.Instance;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Tree;
import io.github.hopt.sweep.internal.ResultMerge;
import io.github.hopt.sweep.internal.Sweep;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One planned row, and how far it has come across the workers that it has had. */
final class RowState {
  /**
   * What the rows of one network, problem and set of terminals share. They differ in the limit and
   * the method.
   */
  static final class Group {
    final Sweep sweep = new Sweep();
    final List<RowState> finished = new ArrayList<>();
    @Nullable String instanceFile;
  }

  final RowKey key;
  final PlannedInstance planned;
  final Instance instance;
  final Optional<DesignCheck> start;
  final Group group;
  final Sweep.Step step;

  /** The best that has been reported. Once the row is saved, only a sweep keeps it. */
  Result reported = ResultMerge.NOTHING_KNOWN;

  /** What the solver said when it ran out of time without a tree. */
  String lackOfTree = "";

  @Nullable Row saved;
  @Nullable Tree savedTree;
  @Nullable Long startNanos;

  /** The row's running time before which its best tree is not saved again. */
  double nextCheckpoint;

  RowState(
      PlannedInstance planned,
      Method method,
      Instance instance,
      Optional<DesignCheck> start,
      Group group) {
    this.start = start;
    this.key = new RowKey(planned.key(), method);
    this.planned = planned;
    this.instance = instance;
    this.group = group;
    this.step = group.sweep.step(instance);
  }

  static List<RowState> unfinished(List<RowState> rows) {
    return rows.stream().filter(row -> row.saved == null).toList();
  }

  /** Since its clock last started. */
  double seconds() {
    return startNanos == null ? 0 : (System.nanoTime() - startNanos) / 1e9;
  }
}
