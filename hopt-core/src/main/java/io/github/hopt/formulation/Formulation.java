package io.github.hopt.formulation;

import io.github.hopt.problem.Variant;
import java.util.Set;

/**
 * A way to say in linear rows that the chosen arcs form a tree within the hop limit.
 *
 * <p>The arc variables x, the objective, and the rows for terminals, the budget, a degree limit and
 * the links' status are the same for every formulation, and hopt adds them. So one class serves all
 * three problems, as an LP, as a MIP and as an exported file. Limits on length, availability and
 * load are refused by name.
 *
 * <p>To add your own, give a public class a public constructor without parameters, and list it in
 * {@code META-INF/services/io.github.hopt.formulation.Formulation}. One object serves all threads,
 * so keep no state in it.
 */
public interface Formulation {
  /**
   * The name in {@code hopt.models} and {@code hopt.gate}: a letter, then letters, digits, hyphens
   * or underscores. Letter case is ignored.
   */
  String name();

  /**
   * Adds the variables and rows. Every tree within the hop limit must satisfy them. In every
   * whole-number solution, each terminal, and each node whose revenue is counted, must be at most H
   * chosen arcs from the root, and no revenue may be counted twice.
   */
  void describe(TreeModel model);

  /**
   * Whether {@link #describe} is right for instances of this variant. Others are refused by name.
   * By default these are the variants that need nothing of a formulation: node costs, relays and a
   * fixed cost. Variants in which a root is chosen are refused whatever this says. Mind the
   * following for the others.
   *
   * <ul>
   *   <li>{@code DIRECTED}: {@code graph().reverse(arc)} may be -1. {@code graph().arcsInto(v)}
   *       lists the entering arcs.
   *   <li>{@code ROOTS}: ask {@code isRoot(v)}, not {@code root()}.
   *   <li>{@code PRIZES} and {@code TERMINALS}: each node with {@code instance().isWanted(v)} that
   *       has a parent must hang on a root, by one parent.
   *   <li>{@code MAX_HOPS}: a node of the tree lies no deeper than {@code instance().maxHops(v)}.
   * </ul>
   */
  default boolean handles(Variant variant) {
    return Set.of(Variant.NODE_COSTS, Variant.RELAYS, Variant.FIXED_COST).contains(variant);
  }
}
