/** The search for a proof: reduced-cost fixing, layers, then branch and cut. */
@NullMarked
package io.github.hopt.exact.internal.proof;

import org.jspecify.annotations.NullMarked;
