/** Reads a front end's settings, and the networks that they name. Uses no sibling. */
@NullMarked
package io.github.hopt.job.internal.request;

import org.jspecify.annotations.NullMarked;
