/**
 * Linear models, their LP and MIP solves, the certificate and the export. The only package that
 * imports OR-Tools; it knows nothing of trees.
 *
 * <p>A formulation needs four of its types: {@link io.github.hopt.linear.Axis}, {@link
 * io.github.hopt.linear.Variables}, {@link io.github.hopt.linear.Variable} and {@link
 * io.github.hopt.linear.Row}. Users also choose a solver with {@link
 * io.github.hopt.linear.LpBackend} and {@link io.github.hopt.linear.MipBackend}. The other types
 * are deprecated, as only hopt needs them to build, solve and export a model; the work is done in
 * the packages under {@code internal}.
 */
@NullMarked
package io.github.hopt.linear;

import org.jspecify.annotations.NullMarked;
