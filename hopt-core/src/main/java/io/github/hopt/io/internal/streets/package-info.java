/**
 * Joins drawn lines into a network, and connects sites and roots to it. Uses {@code network} and
 * {@code map}.
 */
@NullMarked
package io.github.hopt.io.internal.streets;

import org.jspecify.annotations.NullMarked;
