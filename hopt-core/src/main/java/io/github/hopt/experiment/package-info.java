/**
 * The matrix of a run and its shards, the runner and its worker JVM, the results file and the gate.
 * May use every package of hopt but {@code report}.
 */
@NullMarked
package io.github.hopt.experiment;

import org.jspecify.annotations.NullMarked;
