/** Builds and anneals trees, alone or guided by the bounds. */
@NullMarked
package io.github.hopt.exact.internal.heuristic;

import org.jspecify.annotations.NullMarked;
