/** JMH benchmarks. Run them with {@code mvn compile -Pjmh}. */
@NullMarked
package io.github.hopt.benchmarks;

import org.jspecify.annotations.NullMarked;
