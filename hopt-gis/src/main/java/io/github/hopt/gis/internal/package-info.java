/**
 * Reads OpenStreetMap, shapefiles, GeoPackage and KML, writes GeoPackage, and knows coordinate
 * systems. Uses the layers of {@code io.internal.map}.
 */
@NullMarked
package io.github.hopt.gis.internal;

import org.jspecify.annotations.NullMarked;
