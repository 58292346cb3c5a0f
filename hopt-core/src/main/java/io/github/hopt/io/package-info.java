/**
 * Networks from outside: one reader a format, the catalogue of named graphs, the generator and the
 * tables of known values. Uses only {@code problem}.
 */
@NullMarked
package io.github.hopt.io;

import org.jspecify.annotations.NullMarked;
