package io.github.hopt.experiment;

import static java.util.Objects.requireNonNull;

import java.util.OptionalDouble;

/**
 * What a publication reports for one model on one instance.
 *
 * @param lpBound the LP bound, rounded to two decimals
 * @param seconds the time of the integer solve
 */
@Deprecated
public record Published(
    OptionalDouble lpBound, OptionalDouble lower, OptionalDouble upper, OptionalDouble seconds) {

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
