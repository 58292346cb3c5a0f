package io.github.hopt.experiment;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One broken rule.
 *
 * @param rule which one
 * @param row the row at fault; empty where the run as a whole is
 * @param source the kind of that row's graph; empty without a row
 * @param value the figure that was found
 * @param reference the figure that it was held against
 * @param tolerance how far the two may differ
 * @param message a sentence that stands alone: instance, both values and the tolerance
 */
public record Violation(
    Rule rule,
    Optional<RowKey> row,
    String source,
    OptionalDouble value,
    OptionalDouble reference,
    OptionalDouble tolerance,
    String message) {

  /** A fault of a row that involves no figures. */
  static Violation of(Rule rule, PlannedInstance instance, Method method, String fault) {
    OptionalDouble none = OptionalDouble.empty();
    return new Violation(
        rule,
        Optional.of(new RowKey(instance.key(), method)),
        instance.source(),
        none,
        none,
        none,
        instance.key() + " (" + instance.source() + "): " + fault);
  }

  /** The same fault with its figures, and the tolerance added to its message. */
  Violation measured(double found, double expected, double allowed) {
    return new Violation(
        rule,
        row,
        source,
        OptionalDouble.of(found),
        OptionalDouble.of(expected),
        OptionalDouble.of(allowed),
        message + " (tolerance " + Figures.significant(allowed, 3) + ").");
  }

  /** The same fault with whichever figures exist, where no tolerance is involved. */
  Violation unmeasured(OptionalDouble found, OptionalDouble expected) {
    return new Violation(rule, row, source, found, expected, tolerance, message + ".");
  }
}
