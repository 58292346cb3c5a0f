/**
 * Sees a plan through its workers, and records the rows. May use {@code worker} and {@code store}.
 */
@NullMarked
package io.github.hopt.experiment.internal.running;

import org.jspecify.annotations.NullMarked;
