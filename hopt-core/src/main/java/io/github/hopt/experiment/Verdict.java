package io.github.hopt.experiment;

import java.util.List;
import java.util.Optional;

/**
 * What the gate makes of a run.
 *
 * @param run the plan and the rows
 * @param violations every broken rule
 * @param baseline the comparison with earlier results, if one was asked for
 */
public record Verdict(Run run, List<Violation> violations, Optional<BaselineComparison> baseline) {
  /** Copies the violations. */
  public Verdict {
    violations = List.copyOf(violations);
  }

  /** Whether no rule is broken. */
  public boolean passed() {
    return violations.isEmpty();
  }
}
