package io.github.hopt.problem;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A limit on a tree. Each brings its rule for the checker and its explanation when no tree exists.
 * {@link InstanceBuilder#limit} gives it a value.
 */
public final class Limit {
  /** The most links between a node and its root. Under a diameter, between any two nodes. */
  public static final Limit HOPS = new Limit("hops", "hop limit", Attribute.MAX_HOPS, true, null);

  /** The greatest length of a node's path from its root. */
  public static final Limit MAX_LENGTH =
      new Limit("max_length", "length limit", Attribute.MAX_LENGTH, true, Attribute.LENGTH);

  /** The least product of the links' availabilities on a node's path. */
  public static final Limit MIN_AVAILABILITY =
      new Limit(
          "min_availability",
          "availability target",
          Attribute.AVAILABILITY,
          false,
          Attribute.AVAILABILITY);

  /** The most links at a node. */
  public static final Limit MAX_DEGREE =
      new Limit("max_degree", "degree limit", Attribute.MAX_DEGREE, true, null);

  /** The most demand on a link. */
  public static final Limit CAPACITY =
      new Limit("capacity", "capacity", Attribute.LINK_CAPACITY, false, Attribute.LINK_CAPACITY);

  /** The most that a tree costs. With it, the objective is the revenue. */
  public static final Limit BUDGET =
      new Limit("budget", "budget", Attribute.LINK_COST, false, null);

  /** All limits. Later releases may add more. */
  public static final List<Limit> ALL =
      List.of(HOPS, MAX_LENGTH, MIN_AVAILABILITY, MAX_DEGREE, CAPACITY, BUDGET);

  static final List<Limit> OF_THE_PAPER = List.of(HOPS, BUDGET);

  private final String name;
  private final String label;
  private final Attribute like;
  private final boolean nodesHaveOwn;
  private final @Nullable Attribute ofLinks;

  /**
   * @param like has the same range of values
   * @param nodesHaveOwn whether that attribute is a node's own value of this limit
   */
  private Limit(
      String name,
      String label,
      Attribute like,
      boolean nodesHaveOwn,
      @Nullable Attribute ofLinks) {
    this.name = name;
    this.label = label;
    this.like = like;
    this.nodesHaveOwn = nodesHaveOwn;
    this.ofLinks = ofLinks;
  }

  /** Its column in results, such as {@code max_length}. */
  public String name() {
    return name;
  }

  /** Its name in a sentence, such as "length limit". */
  public String label() {
    return label;
  }

  /** The value that limits nothing. */
  public double none() {
    return equals(MIN_AVAILABILITY) ? 0 : Double.POSITIVE_INFINITY;
  }

  /** Whether the first value allows every tree that the second allows. */
  public boolean isAtLeastAsLoose(double value, double other) {
    return equals(MIN_AVAILABILITY) ? value <= other : value >= other;
  }

  /** The attribute with which a node has this limit for itself, if there is one. */
  public Optional<Attribute> nodeAttribute() {
    return nodesHaveOwn ? Optional.of(like) : Optional.empty();
  }

  /** The attribute of links that this limit depends on, if there is one. */
  public Optional<Attribute> linkAttribute() {
    return Optional.ofNullable(ofLinks);
  }

  double checked(String subject, double value) {
    return value == none() || (like.isWhole() && value == Integer.MAX_VALUE)
        ? none()
        : like.checked(() -> "The " + subject, value);
  }

  @Override
  public String toString() {
    return name;
  }
}
