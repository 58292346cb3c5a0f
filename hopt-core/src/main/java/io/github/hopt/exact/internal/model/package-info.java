/** The one directed problem that all searches work on, its arcs and its trees. */
@NullMarked
package io.github.hopt.exact.internal.model;

import org.jspecify.annotations.NullMarked;
