/**
 * Makes a network of the layers of a map: its lines, sites and roots. Uses {@code tables}, {@code
 * streets} and {@code map}.
 */
@NullMarked
package io.github.hopt.io.internal.format.maps;

import org.jspecify.annotations.NullMarked;
