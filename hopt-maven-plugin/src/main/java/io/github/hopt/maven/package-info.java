/** The goals. Each translates its properties and leaves the work to the library. */
@NullMarked
package io.github.hopt.maven;

import org.jspecify.annotations.NullMarked;
