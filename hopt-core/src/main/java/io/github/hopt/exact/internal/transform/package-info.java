/** Turns an instance into the core problem, and trees and bounds back. */
@NullMarked
package io.github.hopt.exact.internal.transform;

import org.jspecify.annotations.NullMarked;
