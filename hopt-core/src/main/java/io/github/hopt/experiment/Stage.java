package io.github.hopt.experiment;

import java.util.Locale;

/** What is solved: a relaxation or the problem itself. */
public enum Stage {
  /** The LP relaxation. */
  LP,
  /** The integer problem. */
  IP;

  /** The spelling in result files: {@code lp} or {@code ip}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
