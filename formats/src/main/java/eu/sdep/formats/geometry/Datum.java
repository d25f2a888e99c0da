package eu.sdep.formats.geometry;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/**
 * A datum that we can turn into WGS 84.
 *
 * @param codes its EPSG code, then those of the same datum with another prime meridian
 * @param bases the EPSG codes of the geographic systems on it
 * @param names as {@link Wkt#key} spells them
 * @param shifts the best first; none when the datum is taken as equal to WGS 84
 */
record Datum(List<Integer> codes, List<Integer> bases, List<String> names, Ellipsoid ellipsoid, List<Shift> shifts) {
    /** Degrees by which an area's centre may lie off the land that a shift was made for. */
    private static final double COAST = 0.5;

    /**
     * @param epsg the code of the transformation
     * @param accuracy in metres, as EPSG states it
     * @param borrowed from a twin datum, with which it holds only for longitudes from Greenwich
     * @param helmert seven parameters, in the position vector convention
     */
    record Shift(int epsg, double accuracy, List<Double> bbox, boolean borrowed, List<Double> helmert) {
        boolean covers(Coordinate place, double margin) {
            return place.x >= bbox.get(0) - margin
                    && place.y >= bbox.get(1) - margin
                    && place.x <= bbox.get(2) + margin
                    && place.y <= bbox.get(3) + margin;
        }
    }

    boolean equalsWgs84() {
        return shifts.isEmpty();
    }

    Optional<Shift> shiftAt(Coordinate place) {
        return Stream.of(0.0, COAST)
                .flatMap(margin -> shifts.stream().filter(shift -> shift.covers(place, margin)))
                .findFirst();
    }
}
