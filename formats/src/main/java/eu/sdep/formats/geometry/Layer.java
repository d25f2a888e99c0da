package eu.sdep.formats.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Polygons that share a coordinate system, in its coordinates.
 *
 * @param features each a list of rings
 * @param crs null if the file names none
 * @param otherShapes whether the layer is one of points or lines
 */
record Layer(List<List<Coordinate[]>> features, @Nullable Crs crs, boolean otherShapes) {
    static final Layer POINTS_OR_LINES = new Layer(List.of(), null, true);
    /** Above any coordinate on Earth, in any unit in use. */
    private static final double MAX_COORDINATE = 1e9;

    static boolean isCoordinate(double number) {
        return Math.abs(number) < MAX_COORDINATE;
    }
}
