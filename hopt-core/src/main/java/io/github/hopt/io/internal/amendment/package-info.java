/**
 * Tables about a network's links: those that amend them, those to keep, and designs. Uses {@code
 * schema} and {@code network}.
 */
@NullMarked
package io.github.hopt.io.internal.amendment;

import org.jspecify.annotations.NullMarked;
