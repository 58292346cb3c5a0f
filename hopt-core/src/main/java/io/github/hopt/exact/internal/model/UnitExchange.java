package io.github.hopt.exact.internal.model;

/**
 * Trades a large unit for a small one. If each amount is a whole number of units plus a rest, and
 * the rests of a tree never add up to half a unit, then trees rank alike under either unit.
 *
 * @param large the unit of the whole problem
 * @param small the unit that stands in for it
 */
public record UnitExchange(double large, double small) {
  /** Leaves every amount as it is. */
  public static final UnitExchange NOTHING = new UnitExchange(1, 1);

  /** The amount in the small unit. It never falls as the amount rises. */
  public double shrink(double amount) {
    return exchange(amount, large, small);
  }

  /** The amount in the large unit. It never falls as the amount rises. */
  public double expand(double amount) {
    return exchange(amount, small, large);
  }

  private double exchange(double amount, double from, double to) {
    if (from == to || amount >= Double.MAX_VALUE) {
      return amount;
    }
    double units = Math.rint(amount / from);
    double rest = Math.fma(-units, from, amount);
    return units * to + Math.max(-small / 2, Math.min(small / 2, rest));
  }
}
