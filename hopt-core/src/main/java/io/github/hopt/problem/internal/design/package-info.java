/** Turns a list of links in any order and direction into a checked design. */
@NullMarked
package io.github.hopt.problem.internal.design;

import org.jspecify.annotations.NullMarked;
