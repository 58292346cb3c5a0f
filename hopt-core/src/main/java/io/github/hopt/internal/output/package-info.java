/** Replaces files safely, and declares the columns of tables. Any package may use it. */
@NullMarked
package io.github.hopt.internal.output;

import org.jspecify.annotations.NullMarked;
