/**
 * Tells what a table holds. Detectors propose a {@code Schema}, and {@code SchemaResolver} chooses
 * by their evidence. Uses {@code columns} and {@code network}.
 */
@NullMarked
package io.github.hopt.io.internal.schema;

import org.jspecify.annotations.NullMarked;
