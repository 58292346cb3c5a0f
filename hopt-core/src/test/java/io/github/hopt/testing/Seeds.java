package io.github.hopt.testing;

/** How many random cases a property test draws. */
public final class Seeds {
  private Seeds() {}

  /** The usual count keeps a build quick. {@code -Dhopt.seedFactor} multiplies it. */
  public static int count(int usual) {
    return usual * Integer.getInteger("hopt.seedFactor", 1);
  }
}
