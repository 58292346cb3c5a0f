/** What follows a run's rows, in a second worker: proofs, LP solutions and checks of models. */
@NullMarked
package io.github.hopt.job.internal.followup;

import org.jspecify.annotations.NullMarked;
