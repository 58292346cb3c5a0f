/**
 * Networks from outside: one reader a format, the catalogue of named graphs, the generator and the
 * tables of known values. Uses only {@code problem}.
 *
 * <p>Meant for users are {@link io.github.hopt.io.Network}, {@link
 * io.github.hopt.io.NetworkReader}, {@link io.github.hopt.io.Source}, {@link
 * io.github.hopt.io.Catalogue} and {@link io.github.hopt.io.Generator}. The other types are public
 * only for the runner and the Maven plugin, and may change in any release.
 */
@NullMarked
package io.github.hopt.io;

import org.jspecify.annotations.NullMarked;
