package io.github.hopt.job.internal.progress;

import io.github.hopt.experiment.Experiment;
import io.github.hopt.experiment.InstanceKey;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.experiment.RunListener;
import io.github.hopt.job.internal.frontend.JobLog;
import io.github.hopt.problem.Result;
import io.github.hopt.problem.Tree;
import io.github.hopt.report.internal.text.TreeFacts;
import io.github.hopt.report.internal.text.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Passes on to the log what any run says of its running rows and its workers. */
abstract class RowLog implements RunListener {

  final JobLog log;
  final Experiment experiment;
  final Map<RowKey, Tree> trees = new HashMap<>();

  RowLog(JobLog log, Experiment experiment) {
    this.log = log;
    this.experiment = experiment;
  }

  /** The row's last tree, if this log keeps them. */
  public Optional<Tree> tree(RowKey row) {
    return Optional.ofNullable(trees.get(row));
  }

  @Override
  public void started(RowKey row) {
    log.rowRuns(row, name(row), "");
  }

  @Override
  public void improved(RowKey row, Result result) {
    log.rowRuns(row, name(row), figures(row, result));
  }

  @Override
  public void workerLost(String explanation) {
    log.warn(explanation);
  }

  @Override
  public void workerPrinted(String line) {
    log.debug("Worker: " + line);
  }

  /** Such as {@code TC40 HMSTP D=4}, and then the method unless it is the exact solver. */
  String name(RowKey row) {
    InstanceKey key = row.instance();
    String name =
        (key.name() + " " + key.problem() + " " + TreeFacts.limit(experiment.instance(key)))
            .stripTrailing();
    return row.method().equals(Method.EXACT) ? name : name + " " + row.method();
  }

  static String figures(RowKey row, Result result) {
    OptionalDouble bound = row.instance().problem().maximizes() ? result.upper() : result.lower();
    return figures(result.tree(), bound, result.gap());
  }

  static String figures(Optional<Tree> tree, OptionalDouble bound, OptionalDouble gap) {
    List<String> parts = new ArrayList<>();
    if (tree.isPresent()) {
      String name = TreeFacts.valueName(tree.get().instance()).toLowerCase(Locale.ROOT);
      parts.add(name + " " + Wording.amount(tree.get().value()));
    }
    bound.ifPresent(value -> parts.add("bound " + Wording.amount(value)));
    gap.ifPresent(fraction -> parts.add("gap " + Wording.percent(gap)));
    tree.filter(found -> found.instance().problem().maximizes())
        .ifPresent(found -> parts.add("spent " + Wording.amount(found.cost())));
    return String.join(", ", parts);
  }
}
