/** Reads a zipped shapefile in any coordinate system into one shape in WGS 84. */
@NullMarked
package eu.sdep.formats.geometry;

import org.jspecify.annotations.NullMarked;
