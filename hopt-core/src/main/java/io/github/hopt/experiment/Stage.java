package io.github.hopt.experiment;

import java.util.Locale;

/** What is solved: a relaxation or the problem itself. */
@Deprecated
public enum Stage {
  LP,
  IP;

  /** The spelling in result files: {@code lp} or {@code ip}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
