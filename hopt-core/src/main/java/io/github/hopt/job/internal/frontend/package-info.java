/**
 * What passes between a front end and the jobs: settings one way, lines and an outcome the other.
 */
@NullMarked
package io.github.hopt.job.internal.frontend;

import org.jspecify.annotations.NullMarked;
