package io.github.hopt.exact;

import java.io.Serializable;

/**
 * What the checker has verified of a proof: the optimum lies between these. An end that the proof
 * leaves open is infinite.
 *
 * @param lower the nearest double to the lower end
 * @param upper the same for the upper end
 * @param line the exact figures, as in {@code verified: 874 <= optimum <= 874}
 */
public record VerifiedBounds(double lower, double upper, String line) implements Serializable {
  /** Whether it is proven that no tree exists. The interval is empty then. */
  public boolean isInfeasible() {
    return lower > upper;
  }

  @Override
  public String toString() {
    return line;
  }
}
