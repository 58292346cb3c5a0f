package io.github.hopt.job.internal.progress;

import io.github.hopt.experiment.Experiment;
import io.github.hopt.experiment.InstanceKey;
import io.github.hopt.experiment.Method;
import io.github.hopt.experiment.RowKey;
import io.github.hopt.report.internal.text.TreeFacts;

/** Names rows for the log. A key alone cannot tell a diameter from a hop limit. */
record RowNames(Experiment experiment) {
  /** Such as {@code TC40 HMSTP D=4}, and then the method unless it is the exact solver. */
  String of(RowKey row) {
    InstanceKey key = row.instance();
    String limit = TreeFacts.limitName(experiment.instance(key));
    String name = key.graph() + " " + key.problem() + " " + limit + "=" + key.hops();
    return row.method().equals(Method.EXACT) ? name : name + " " + row.method();
  }
}
