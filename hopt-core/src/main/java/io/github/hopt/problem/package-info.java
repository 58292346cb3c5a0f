/**
 * Graphs, instances, checked trees and results. Uses no other package of hopt.
 *
 * <p>All public types here are meant for users.
 */
@NullMarked
package io.github.hopt.problem;

import org.jspecify.annotations.NullMarked;
