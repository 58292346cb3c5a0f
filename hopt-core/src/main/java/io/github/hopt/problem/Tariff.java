package io.github.hopt.problem;

/**
 * What a straight link between two points costs.
 *
 * @param rate the cost of one unit of length
 * @param linkCost what each link costs on top
 * @param scale the length of one unit of the {@link Metric}, such as 1000 for metres on the globe
 */
public record Tariff(double rate, double linkCost, double scale) {
  /** A link costs its length. */
  public static final Tariff LENGTH = new Tariff(1, 0);

  /** Refuses amounts that are negative or too large. */
  public Tariff {
    Attribute.LINK_COST.checked(() -> "The rate", rate);
    Attribute.LINK_COST.checked(() -> "The cost of a link", linkCost);
    if (!(scale > 0 && Double.isFinite(scale))) {
      throw new HoptException("The scale is " + scale + ". Give a number above 0.");
    }
  }

  /** With lengths in the unit of the metric. */
  public Tariff(double rate, double linkCost) {
    this(rate, linkCost, 1);
  }

  /** The cost of a link of this length. */
  public double cost(double length) {
    return rate * length + linkCost;
  }
}
