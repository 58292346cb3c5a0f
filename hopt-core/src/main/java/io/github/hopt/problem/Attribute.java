package io.github.hopt.problem;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/**
 * A number that each node, or each link, can have. This is its one declaration: reading it, handing
 * it to the worker and the digest follow from it.
 */
public final class Attribute {
  private static final AtomicInteger SERIALS = new AtomicInteger();
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
  private static final List<String> NO_YES = List.of("no", "yes");

  /** Whether the node must be reached: 1 for yes. */
  public static final Attribute TERMINAL = choice("terminal", NO_YES, 0).byHeading();

  /** What is paid if the node is in the tree. */
  public static final Attribute NODE_COST = amount("cost", 0).byHeading();

  /** What is lost if the node is not in the tree. Under a budget, its revenue. */
  public static final Attribute PRIZE = amount("prize", 0).byHeading();

  /** The node's own hop limit. */
  public static final Attribute MAX_HOPS = count("max_hops").byHeading();

  /** Whether the node may have children without being a root: 1 for yes. */
  public static final Attribute RELAY = choice("relay", NO_YES, 1).byHeading();

  /** The price at which the node may become a root. */
  public static final Attribute ROOT_COST = amount("root_cost", NO_LIMIT).byHeading();

  /** The node's own limit on the length of its path. */
  public static final Attribute MAX_LENGTH = amount("max_length", NO_LIMIT);

  /** The node's own limit on the number of its links. */
  public static final Attribute MAX_DEGREE = count("max_degree");

  /** What the node adds to the load of its path; see {@link Instance#demand}. */
  public static final Attribute DEMAND = amount("demand", Double.NaN);

  /** The most demand that the node serves, its own included. */
  public static final Attribute NODE_CAPACITY = amount("capacity", NO_LIMIT);

  /** What the link costs to build. */
  public static final Attribute LINK_COST = amount("cost", 0).byHeading();

  /** The link's length or delay. Where it is absent, the link's cost stands in. */
  public static final Attribute LENGTH = amount("length", Double.NaN);

  /** The share of the time that the link works. */
  public static final Attribute AVAILABILITY =
      new Attribute("availability", 1, 1, false, List.of(), false);

  /** The most demand that the link carries. */
  public static final Attribute LINK_CAPACITY = amount("capacity", NO_LIMIT);

  /**
   * Whether the link is a candidate, exists and costs nothing, is required, or is blocked. A kept
   * link is required and costs nothing.
   */
  public static final Attribute STATUS =
      choice("status", List.of("candidate", "existing", "required", "blocked", "kept"), 0);

  /** What one unit of the link's length costs. Reading makes the link's cost of it. */
  public static final Attribute RATE = amount("rate", Double.NaN);

  /** The attributes of nodes. Later releases may add more. */
  public static final List<Attribute> OF_NODES =
      List.of(
          TERMINAL,
          NODE_COST,
          PRIZE,
          MAX_HOPS,
          RELAY,
          ROOT_COST,
          MAX_LENGTH,
          MAX_DEGREE,
          DEMAND,
          NODE_CAPACITY);

  /** The attributes of links. Later releases may add more. */
  public static final List<Attribute> OF_LINKS =
      List.of(LINK_COST, LENGTH, AVAILABILITY, LINK_CAPACITY, STATUS, RATE);

  final int serial = SERIALS.getAndIncrement();

  private final String name;
  private final double absent;
  private final double most;
  private final boolean whole;
  private final List<String> words;
  private final boolean byHeading;

  private Attribute(
      String name,
      double absent,
      double most,
      boolean whole,
      List<String> words,
      boolean byHeading) {
    this.name = name;
    this.absent = absent;
    this.most = most;
    this.whole = whole;
    this.words = words;
    this.byHeading = byHeading;
  }

  private static Attribute amount(String name, double absent) {
    return new Attribute(name, absent, GraphBuilder.MAX_AMOUNT, false, List.of(), false);
  }

  private static Attribute count(String name) {
    return new Attribute(name, NO_LIMIT, Integer.MAX_VALUE, true, List.of(), false);
  }

  private static Attribute choice(String name, List<String> words, int absent) {
    return new Attribute(name, absent, words.size() - 1, true, words, false);
  }

  static int serials() {
    return SERIALS.get();
  }

  private Attribute byHeading() {
    return new Attribute(name, absent, most, whole, words, true);
  }

  /** Its role in a table, such as {@code max_hops}. */
  public String name() {
    return name;
  }

  /** Its value where none is given; not a number if other facts decide that. */
  public double absent() {
    return absent;
  }

  /** The largest value. The least is 0. */
  public double most() {
    return most;
  }

  /** Whether its values are whole numbers. */
  public boolean isWhole() {
    return whole;
  }

  /** The words for the values 0, 1 and so on; empty if the values are plain numbers. */
  public List<String> words() {
    return words;
  }

  /** Whether a column of this name is read without a setting that asks for it. */
  public boolean isReadByHeading() {
    return byHeading;
  }

  /** Whether this is one of its values. */
  public boolean accepts(double value) {
    return value >= 0 && value <= most && (!whole || value == Math.rint(value));
  }

  /** Its values in words, such as "a number from 0 to 1". */
  public String range() {
    if (!words.isEmpty()) {
      return "one of " + String.join(", ", words);
    }
    return whole ? "a whole number from 0 up" : "a number from 0 to " + (most == 1 ? "1" : "10^15");
  }

  double checked(Supplier<String> subject, double value) {
    if (!accepts(value)) {
      String found = whole && value == Math.rint(value) ? "" + (long) value : "" + value;
      throw new HoptException(subject.get() + " is " + found + ". Give " + range() + ".");
    }
    // Adding zero turns -0.0 into 0.0, so that equal values have equal digests.
    return value + 0.0;
  }

  @Override
  public String toString() {
    return name;
  }
}
