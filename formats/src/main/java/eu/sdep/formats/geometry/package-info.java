/** Reads a zipped shapefile or GeoJSON in any coordinate system into one shape in WGS 84, and writes shapefiles. */
@NullMarked
package eu.sdep.formats.geometry;

import org.jspecify.annotations.NullMarked;
