/**
 * Writes proof files, by a second and plainer search that starts from the known tree. Each step is
 * redone in the checker's whole numbers, so that both hold the same arcs at every line.
 */
@NullMarked
package io.github.hopt.exact.internal.evidence;

import org.jspecify.annotations.NullMarked;
