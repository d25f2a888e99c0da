package eu.sdep.formats.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A coordinate system. It has no order of axes, since shapefiles and GeoJSON always hold east and then north.
 *
 * @param projection null for longitude and latitude
 * @param unit metres, or without a projection degrees, in one unit of the coordinates
 * @param meridian the prime meridian, in degrees from Greenwich
 * @param datum null if we do not know it
 * @param ownShift the Helmert parameters to WGS 84 that the file gives, in the position vector convention
 * @param name as {@link Wkt#key} spells it
 * @param statedCode the EPSG code that the file gives, or 0
 */
record Crs(
        @Nullable MapProjection projection,
        double unit,
        double meridian,
        Ellipsoid ellipsoid,
        @Nullable Datum datum,
        @Nullable List<Double> ownShift,
        String name,
        int statedCode) {

    /** Whether both give a place the same coordinates. */
    boolean isLike(Crs other) {
        boolean sameDatum = hasDatumOf(other) || (equalsWgs84() && other.equalsWgs84());
        boolean sameProjection = projection == null
                ? other.projection == null
                : other.projection != null && projection.isLike(other.projection);
        return sameDatum
                && sameProjection
                && Math.abs(unit - other.unit) < 1e-9
                && Math.abs(meridian - other.meridian) < 1e-6;
    }

    boolean hasDatumOf(Crs other) {
        return datum != null && other.datum != null && datum.codes().equals(other.datum.codes());
    }

    boolean equalsWgs84() {
        return datum != null && datum.equalsWgs84();
    }
}
