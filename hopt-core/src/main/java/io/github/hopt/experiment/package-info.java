/**
 * The matrix of a run and its shards, the runner and its worker JVM, the results file and the gate.
 * May use every package of hopt but {@code report} and {@code job}.
 *
 * <p>The public types are deprecated, as they are not meant for users. They keep working. Build on
 * {@code Hopt}, or on the files {@code results.csv} and {@code run.json}.
 */
@NullMarked
package io.github.hopt.experiment;

import org.jspecify.annotations.NullMarked;
