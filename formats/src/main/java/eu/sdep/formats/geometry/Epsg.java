package eu.sdep.formats.geometry;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;

/** The projections of the EPSG registry. They serve only to find the code of a .prj, never to convert coordinates. */
final class Epsg {
    /** Proj4J's own look-up reads its whole list again for every code. */
    private static final Map<Integer, String> DEFINITIONS = load();

    private static final double SAME_METRES = 0.1;

    private Epsg() {}

    /** Whether this system has that prime meridian, and projects the place to these coordinates. */
    static boolean puts(int code, double meridian, Coordinate place, Coordinate coordinates) {
        String definition = DEFINITIONS.get(code);
        if (definition == null || definition.contains("+pm=") == (meridian == 0)) {
            return false;
        }
        try {
            Projection projection =
                    new CRSFactory().createFromParameters(null, definition).getProjection();
            ProjCoordinate mapped =
                    projection.project(new ProjCoordinate(place.x - meridian, place.y), new ProjCoordinate());
            return Math.hypot(mapped.x - coordinates.x, mapped.y - coordinates.y) < SAME_METRES;
        } catch (Proj4jException | IllegalArgumentException | IllegalStateException notForThisPlace) {
            return false;
        }
    }

    private static Map<Integer, String> load() {
        String registry = Uncheck.get(() -> IOUtils.resourceToString("/proj4/nad/epsg", UTF_8));
        return Pattern.compile("<(\\d+)> ([^<]+)<>")
                .matcher(registry)
                .results()
                .collect(Collectors.toMap(
                        line -> Integer.valueOf(line.group(1)),
                        line -> line.group(2).strip(),
                        (first, again) -> first));
    }
}
