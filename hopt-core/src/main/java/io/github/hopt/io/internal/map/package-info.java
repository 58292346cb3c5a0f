/**
 * What a map file holds, before it is a network, and the way to the module hopt-gis. Uses {@code
 * text} and {@code table}.
 */
@NullMarked
package io.github.hopt.io.internal.map;

import org.jspecify.annotations.NullMarked;
