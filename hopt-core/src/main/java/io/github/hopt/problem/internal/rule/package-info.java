/** The rules of a tree. Each checks a design by the definition, and says why no tree exists. */
@NullMarked
package io.github.hopt.problem.internal.rule;

import org.jspecify.annotations.NullMarked;
