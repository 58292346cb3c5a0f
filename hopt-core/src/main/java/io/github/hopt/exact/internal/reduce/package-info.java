/** Makes a core problem smaller, or its amounts easier, without changing its optimum. */
@NullMarked
package io.github.hopt.exact.internal.reduce;

import org.jspecify.annotations.NullMarked;
