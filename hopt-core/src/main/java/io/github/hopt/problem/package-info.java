/** Graphs, instances, checked trees and results. Uses no other package of hopt. */
@NullMarked
package io.github.hopt.problem;

import org.jspecify.annotations.NullMarked;
