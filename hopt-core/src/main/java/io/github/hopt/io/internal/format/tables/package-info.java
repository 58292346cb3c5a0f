/** Reads tables whose {@code Schema} is known. Uses {@code schema} and {@code network}. */
@NullMarked
package io.github.hopt.io.internal.format.tables;

import org.jspecify.annotations.NullMarked;
