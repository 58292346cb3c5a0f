/**
 * The project's own solver: heuristics, dual ascent and branch and cut on the layered graph. May
 * use {@code problem} and {@code linear}.
 */
@NullMarked
package io.github.hopt.exact;

import org.jspecify.annotations.NullMarked;
