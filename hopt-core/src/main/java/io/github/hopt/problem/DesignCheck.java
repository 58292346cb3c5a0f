package io.github.hopt.problem;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Links that someone has drawn up, priced and held against the rules of an instance. */
public final class DesignCheck {
  private final Design design;
  private final List<Breach> breaches;
  private final BigDecimal outside;

  /**
   * Checks a design of which some links have no place in the forest.
   *
   * @param found the breaches of those links, which come before the design's own
   * @param costOutside what is paid for links that do not hang on a root
   */
  public DesignCheck(Design design, List<Breach> found, double costOutside) {
    this.design = design;
    this.breaches = Stream.concat(found.stream(), design.breaches().stream()).toList();
    this.outside = BigDecimal.valueOf(costOutside);
  }

  /**
   * The links as a forest, with its distances and loads. A link that closes a cycle is not in it.
   */
  public Design design() {
    return design;
  }

  /** Every place at which a rule is broken. */
  public List<Breach> breaches() {
    return breaches;
  }

  /** Whether no rule is broken. */
  public boolean isSound() {
    return breaches.isEmpty();
  }

  /**
   * All that is paid, also for links that close a cycle or lead to no root. A link that the network
   * lacks has no price.
   */
  public double cost() {
    return outside.add(BigDecimal.valueOf(design.cost())).doubleValue();
  }

  /** The objective value: the revenue in the STPRBH, else the cost plus the lost prizes. */
  public double value() {
    return maximizes()
        ? design.value()
        : outside.add(BigDecimal.valueOf(design.value())).doubleValue();
  }

  /** By how much a tree of this value is better than the design; negative if it is worse. */
  public double saving(double treeValue) {
    BigDecimal fall = BigDecimal.valueOf(value()).subtract(BigDecimal.valueOf(treeValue));
    return (maximizes() ? fall.negate() : fall).doubleValue();
  }

  /** The design as a tree, if it is sound. */
  public Optional<Tree> tree() {
    return isSound() ? Optional.of(Tree.checked(design)) : Optional.empty();
  }

  private boolean maximizes() {
    return design.instance().problem().maximizes();
  }
}
