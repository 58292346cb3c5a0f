/** Chooses the searches for an instance, and shares work and threads among them. */
@NullMarked
package io.github.hopt.exact.internal.dispatch;

import org.jspecify.annotations.NullMarked;
