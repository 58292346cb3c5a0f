/** The limits that are no sum along a path: on cost, degree and load, and required links. */
@NullMarked
package io.github.hopt.exact.internal.limit;

import org.jspecify.annotations.NullMarked;
