package io.github.hopt.problem;

import java.util.Locale;

/** How a solve ended. */
public enum Status {
  /** The lower and the upper bound meet. */
  OPTIMAL,
  /** Stopped early; the bounds that exist are true. */
  TIME_LIMIT,
  /** There is no solution. */
  INFEASIBLE,
  /** The solve failed and says nothing about the instance. */
  ERROR;

  /** The spelling in result files, such as {@code time_limit}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
