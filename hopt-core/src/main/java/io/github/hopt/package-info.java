/** The library's front door, {@link io.github.hopt.Hopt}. May use every other package. */
@NullMarked
package io.github.hopt;

import org.jspecify.annotations.NullMarked;
