package io.github.hopt.io;

import java.util.Locale;

/** Where a network comes from. */
public enum Source {
  /** One of the OR-Library graphs that the literature uses. */
  ORIGINAL,
  /** Made by the {@link Generator}. */
  GENERATED,
  /** Any other network. */
  FILE;

  /** The spelling in result files, such as {@code original}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
