/**
 * The matrix of a run and its shards, the runner and its worker JVM, the results file and the gate.
 * May use every package of hopt but {@code report}.
 *
 * <p>No type here is meant for users: the public ones serve the reports and the Maven plugin, and
 * may change in any release. Build on the files {@code results.csv} and {@code run.json} instead.
 */
@NullMarked
package io.github.hopt.experiment;

import org.jspecify.annotations.NullMarked;
