package io.github.hopt.experiment;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One broken rule.
 *
 * @param row the row at fault; empty where the run as a whole is
 * @param source the kind of that row's graph; empty without a row
 * @param value the figure that was found
 * @param reference the figure that it was held against
 * @param tolerance how far the two may differ
 * @param message a sentence that stands alone: instance, both values and the tolerance
 */
@Deprecated
public record Violation(
    Rule rule,
    Optional<RowKey> row,
    String source,
    OptionalDouble value,
    OptionalDouble reference,
    OptionalDouble tolerance,
    String message) {}
