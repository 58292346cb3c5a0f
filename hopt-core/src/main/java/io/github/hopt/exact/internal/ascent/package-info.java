/** Dual ascent on a stored graph, and the bound that any multipliers prove. */
@NullMarked
package io.github.hopt.exact.internal.ascent;

import org.jspecify.annotations.NullMarked;
