package io.github.hopt.experiment;

import io.github.hopt.experiment.internal.gate.BaselineRules;
import io.github.hopt.experiment.internal.gate.CoverageWarnings;
import io.github.hopt.experiment.internal.gate.InstanceRules;
import io.github.hopt.experiment.internal.gate.ModelRules;
import io.github.hopt.experiment.internal.gate.Violations;
import io.github.hopt.problem.Remedy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Holds a run against every rule, and collects all that it breaks. */
@Deprecated
public final class Gate {
  private Gate() {}

  public static Verdict judge(Run run) {
    return judge(run, Optional.empty(), Remedy::toString);
  }

  public static Verdict judge(Run run, Baseline baseline) {
    return judge(run, Optional.of(baseline), Remedy::toString);
  }

  /** The same, with the settings in the messages as {@code spelling} writes them. */
  public static Verdict judge(
      Run run, Optional<Baseline> baseline, Function<Remedy, String> spelling) {
    List<Violation> violations = new ArrayList<>();
    Plan plan = run.plan();
    if (plan.matrix().isEmpty() || plan.methods().isEmpty()) {
      violations.add(
          Violations.ofRun(Rule.EMPTY_MATRIX, "The matrix is empty, so nothing was checked."));
    }
    for (Relation relation : plan.gate()) {
      if (!relation.appliesTo(plan.methods())) {
        String message = "The run lacks an LP of " + relation + ", so that was never checked.";
        violations.add(Violations.ofRun(Rule.EMPTY_MATRIX, message));
      }
    }
    violations.addAll(ModelRules.of(run));
    violations.addAll(InstanceRules.of(run, spelling));
    if (baseline.isEmpty()) {
      return new Verdict(run, violations, Optional.empty());
    }
    Set<Optional<RowKey>> faulted =
        violations.stream().map(Violation::row).collect(Collectors.toSet());
    BaselineRules rules = baseline.get().applyTo(run, spelling);
    for (Violation change : rules.violations) {
      // A row that is in error or uncertified is one violation, not two.
      if (change.rule() != Rule.BASELINE_UNSOLVED || !faulted.contains(change.row())) {
        violations.add(change);
      }
    }
    return new Verdict(run, violations, Optional.of(rules.comparison));
  }

  /** What the rules could not check in this run, one sentence with counts for each kind. */
  public static List<String> warnings(Run run) {
    return warnings(run, Optional.empty(), Remedy::toString);
  }

  /** The same, and what of the run and the baseline was not compared, or was let pass. */
  public static List<String> warnings(Run run, Baseline baseline) {
    return warnings(run, Optional.of(baseline), Remedy::toString);
  }

  /** The same, with the settings as {@code spelling} writes them. */
  public static List<String> warnings(
      Run run, Optional<Baseline> baseline, Function<Remedy, String> spelling) {
    return Stream.concat(
            CoverageWarnings.of(run).stream().map(warning -> warning.spelled(spelling)),
            baseline.stream().flatMap(rows -> rows.applyTo(run, spelling).warnings.stream()))
        .toList();
  }
}
