/**
 * Tells which columns of a table with one row a node hold its key, its name, its position or its
 * revenue. Uses {@code columns}.
 */
@NullMarked
package io.github.hopt.io.internal.schema.nodes;

import org.jspecify.annotations.NullMarked;
