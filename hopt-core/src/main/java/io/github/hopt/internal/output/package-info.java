/**
 * Replaces files safely, declares the columns of tables, and reads resources. Any package may use
 * it.
 */
@NullMarked
package io.github.hopt.internal.output;

import org.jspecify.annotations.NullMarked;
