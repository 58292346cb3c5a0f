/** Holds a bound against a tree, wherever the two meet. */
@NullMarked
package io.github.hopt.problem.internal.claim;

import org.jspecify.annotations.NullMarked;
