package io.github.hopt.io.internal.columns;

import io.github.hopt.problem.Attribute;
import java.util.HashMap;
import java.util.Map;

/**
 * What the input says about one link besides its ends.
 *
 * @param line where it stands in the file, or 0
 * @param cost {@link #NO_COST} if none is given; infinite if the link leads only backwards
 * @param reverseCost that of the opposite link; infinite if there is none
 * @param attributes those besides the cost
 */
public record LinkValues(
    long line, double cost, double reverseCost, Map<Attribute, Double> attributes) {
  /** The cost of a link for which the file gives none. */
  public static final double NO_COST = Double.NaN;

  public LinkValues(long line, double cost) {
    this(line, cost, Double.POSITIVE_INFINITY, Map.of());
  }

  /**
   * The values of a part of the link, which has this share of its costs, its length and its
   * outages.
   */
  public LinkValues part(double share) {
    Map<Attribute, Double> parts = new HashMap<>(attributes);
    parts.computeIfPresent(Attribute.LENGTH, (length, whole) -> whole * share);
    parts.computeIfPresent(Attribute.AVAILABILITY, (availability, whole) -> Math.pow(whole, share));
    return new LinkValues(
        line,
        Double.isInfinite(cost) ? cost : cost * share,
        Double.isInfinite(reverseCost) ? reverseCost : reverseCost * share,
        parts);
  }
}
