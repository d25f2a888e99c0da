/** Reads a zipped shapefile into one shape in WGS 84, and keeps that shape beside the file. */
@NullMarked
package eu.sdep.infra.geometry;

import org.jspecify.annotations.NullMarked;
