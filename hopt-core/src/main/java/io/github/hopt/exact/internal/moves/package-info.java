/** The moves of local search. Each touches only a neighbourhood of the tree. */
@NullMarked
package io.github.hopt.exact.internal.moves;

import org.jspecify.annotations.NullMarked;
