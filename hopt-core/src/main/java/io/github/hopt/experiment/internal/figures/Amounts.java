package io.github.hopt.experiment.internal.figures;

import io.github.hopt.experiment.Figures;
import java.util.OptionalDouble;

/** Figures that may not exist, and their form in messages. */
public final class Amounts {
  private static final int BRIEF_DIGITS = 9;

  private Amounts() {}

  /** For messages: enough digits to show any difference that the gate objects to in a bound. */
  public static String brief(double number) {
    return Figures.significant(number, BRIEF_DIGITS);
  }

  /** A part of a whole. Nothing is no part of anything, even of zero. */
  public static OptionalDouble fraction(double part, double whole) {
    return finite(part == 0 ? 0 : part / Math.abs(whole));
  }

  public static OptionalDouble finite(double number) {
    return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
  }
}
