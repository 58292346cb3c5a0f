package io.github.hopt.experiment;

import static java.util.Objects.requireNonNull;

import java.util.OptionalDouble;

/**
 * What a publication reports for one model on one instance.
 *
 * @param lpBound the LP bound, rounded to two decimals
 * @param lower the optimum is at least this
 * @param upper the optimum is at most this
 * @param seconds the time of the integer solve
 */
public record Published(
    OptionalDouble lpBound, OptionalDouble lower, OptionalDouble upper, OptionalDouble seconds) {

  /** Refuses missing parts. */
  public Published {
    requireNonNull(lpBound, "lpBound");
    requireNonNull(lower, "lower");
    requireNonNull(upper, "upper");
    requireNonNull(seconds, "seconds");
  }

  /** Whether the publication proves the optimum. */
  public boolean proven() {
    return lower.isPresent() && lower.equals(upper);
  }
}
