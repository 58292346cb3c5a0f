/**
 * Finds the columns that have a role, and reads their cells. Uses {@code text} and {@code table}.
 */
@NullMarked
package io.github.hopt.io.internal.columns;

import org.jspecify.annotations.NullMarked;
