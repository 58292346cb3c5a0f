/**
 * Solves one problem at several values of a limit, and shares trees, bounds, cores and the heap
 * between these steps. It knows no kind of limit, only that a step with a higher number allows
 * every tree of a lower one. Uses {@code problem} and {@code exact}.
 */
@NullMarked
package io.github.hopt.sweep.internal;

import org.jspecify.annotations.NullMarked;
