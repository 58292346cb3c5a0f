/** What a result claims: that its bound holds beside its tree, and why it stopped early. */
@NullMarked
package io.github.hopt.problem.internal.claim;

import org.jspecify.annotations.NullMarked;
