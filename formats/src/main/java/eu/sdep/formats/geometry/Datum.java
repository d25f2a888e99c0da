package eu.sdep.formats.geometry;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import tools.jackson.databind.json.JsonMapper;

/**
 * A datum that we can turn into WGS 84, from {@code geometry/datums.json}.
 *
 * @param systems EPSG codes of coordinate systems on this datum, the geographic one first
 * @param shifts the best first; none when the datum is taken as equal to WGS 84
 */
record Datum(List<String> names, double semiMajorAxis, List<Integer> systems, List<Shift> shifts) {
    private static final List<Datum> KNOWN = List.of(
            JsonMapper.shared().readValue(Datum.class.getResourceAsStream("/geometry/datums.json"), Datum[].class));
    /** Degrees by which an area's centre may lie off the land that a shift was made for. */
    private static final double COAST = 0.5;

    /**
     * @param epsg the code of the transformation
     * @param accuracy in metres, as EPSG states it
     * @param helmert three or seven parameters, in the position vector convention
     */
    record Shift(int epsg, double accuracy, List<Double> bbox, List<Double> helmert) {
        boolean covers(Coordinate place, double margin) {
            return place.x >= bbox.get(0) - margin
                    && place.y >= bbox.get(1) - margin
                    && place.x <= bbox.get(2) + margin
                    && place.y <= bbox.get(3) + margin;
        }
    }

    /** A name counts only when the ellipsoid agrees with it. */
    static Optional<Datum> named(String key, double semiMajorAxis) {
        String single = key.replaceFirst("ensemble$", "");
        return KNOWN.stream()
                .filter(datum -> Math.abs(datum.semiMajorAxis - semiMajorAxis) < 1)
                .filter(datum -> datum.names.stream().map(Wkt::key).anyMatch(single::equals))
                .findFirst();
    }

    /** The Helmert parameters for a place. The list is empty if none are needed, and absent if none fit. */
    Optional<List<Double>> shiftAt(Coordinate place) {
        if (shifts.isEmpty()) {
            return Optional.of(List.of());
        }
        return Stream.of(0.0, COAST)
                .flatMap(margin -> shifts.stream().filter(shift -> shift.covers(place, margin)))
                .map(Shift::helmert)
                .findFirst();
    }
}
