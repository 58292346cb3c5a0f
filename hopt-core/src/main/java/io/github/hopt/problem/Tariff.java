package io.github.hopt.problem;

/**
 * What a straight link between two points costs.
 *
 * @param rate the cost of one unit of length
 * @param linkCost what each link costs on top
 */
public record Tariff(double rate, double linkCost) {
  /** A link costs its length. */
  public static final Tariff LENGTH = new Tariff(1, 0);

  /** Refuses amounts that are negative or too large. */
  public Tariff {
    Attribute.LINK_COST.checked(() -> "The rate", rate);
    Attribute.LINK_COST.checked(() -> "The cost of a link", linkCost);
  }

  /** The cost of a link of this length. */
  public double cost(double length) {
    return rate * length + linkCost;
  }
}
