/** Dual ascent on a layered graph that is never built in full. */
@NullMarked
package io.github.hopt.exact.internal.lazy;

import org.jspecify.annotations.NullMarked;
