/**
 * Looks for small instances on which a relation between two LPs fails, or a formulation is invalid.
 * Uses {@code formulation}, the gate's relations and tolerance, and the report's pictures.
 */
@NullMarked
package io.github.hopt.refutation.internal;

import org.jspecify.annotations.NullMarked;
