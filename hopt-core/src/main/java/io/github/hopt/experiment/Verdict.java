package io.github.hopt.experiment;

import java.util.List;
import java.util.Optional;

/**
 * What the gate makes of a run.
 *
 * @param baseline the comparison with earlier results, if one was asked for
 */
@Deprecated
public record Verdict(Run run, List<Violation> violations, Optional<BaselineComparison> baseline) {
  public Verdict {
    violations = List.copyOf(violations);
  }

  public boolean passed() {
    return violations.isEmpty();
  }
}
