/**
 * One job a goal: all that the Maven goals and the commands do and say. {@code Jobs} is the way in.
 */
@NullMarked
package io.github.hopt.job.internal;

import org.jspecify.annotations.NullMarked;
