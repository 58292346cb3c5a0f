/**
 * Integer programs for hop-constrained trees, one class a model, and the solver that takes them.
 * Start at {@link io.github.hopt.formulation.Formulation}. Uses the packages {@code problem} and
 * {@code linear}.
 *
 * <p>All public types here are meant for users.
 */
@NullMarked
package io.github.hopt.formulation;

import org.jspecify.annotations.NullMarked;
