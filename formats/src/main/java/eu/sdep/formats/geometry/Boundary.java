package eu.sdep.formats.geometry;

import org.jspecify.annotations.Nullable;

/**
 * The area that a file holds.
 *
 * @param epsg the code of the file's own coordinate system; null if none fits, or if the layers differ
 */
public record Boundary(Shape shape, @Nullable Integer epsg, boolean fromGeoJson) {}
