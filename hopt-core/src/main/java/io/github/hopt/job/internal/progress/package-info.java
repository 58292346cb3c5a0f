/** Tells of rows while they run, and draws the trees as they come. Uses no sibling. */
@NullMarked
package io.github.hopt.job.internal.progress;

import org.jspecify.annotations.NullMarked;
