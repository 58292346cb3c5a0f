/** Tolerances, and the small sums that rows and the gate share. It knows no row. */
@NullMarked
package io.github.hopt.experiment.internal.figures;

import org.jspecify.annotations.NullMarked;
