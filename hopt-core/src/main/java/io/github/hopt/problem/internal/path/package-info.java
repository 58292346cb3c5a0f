/** Which paths a tree may hold, whatever they cost: sums along them, reach and centres. */
@NullMarked
package io.github.hopt.problem.internal.path;

import org.jspecify.annotations.NullMarked;
