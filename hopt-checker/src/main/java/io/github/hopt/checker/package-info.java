/**
 * Checks proof files, as docs/proof-format.md specifies them. It uses nothing but the JDK, no
 * floating point, and no null. Read it from {@link io.github.hopt.checker.ProofChecker} on.
 */
package io.github.hopt.checker;
