package eu.sdep.formats.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;

/** Turns the coordinates of one layer into WGS 84. */
final class Reprojection {
    private static final CRSFactory SYSTEMS = new CRSFactory();
    private static final Envelope DEGREES = new Envelope(-180.000001, 180.000001, -90.000001, 90.000001);
    /** Czechia and Slovakia with a wide margin. Far outside it, Proj4J's Krovak may never converge. */
    private static final Envelope KROVAK_METRES = new Envelope(-1_000_000, -50_000, -1_500_000, -800_000);
    /** A line that is straight on the map bends in degrees: by some 10 cm over this many metres. */
    private static final double LONGEST_EDGE = 2000;
    /** A millimetre. */
    private static final double STEPS_PER_DEGREE = 1e8;

    private final Prj prj;
    private final @Nullable Projection projection;
    private final boolean krovak;
    private final Coordinate centre;
    private final @Nullable CoordinateTransform shift;

    Reprojection(Prj prj, Envelope extent) {
        this.prj = prj;
        String definition = prj.projection();
        krovak = definition != null && definition.startsWith(ProjDefinition.KROVAK);
        if (definition != null && DEGREES.covers(extent)) {
            throw UnusableShapefile.crs("The coordinates are degrees, but the .prj describes a map projection");
        }
        projection = definition == null ? null : projection(definition);
        centre = extent.centre();
        Coordinate place = unproject(centre);
        // Our own shift is preferred, because older programs wrote a rough TOWGS84 into every .prj.
        List<Double> helmert = prj.datum()
                .flatMap(datum -> datum.shiftAt(place))
                .or(prj::ownShift)
                .orElseThrow(() ->
                        UnusableShapefile.crs("No shift to WGS 84 is known for the datum of the .prj at this place"));
        shift = helmert.stream().allMatch(parameter -> parameter == 0) ? null : shift(helmert);
    }

    /** For a layer without a .prj. */
    static Reprojection assumed(Envelope extent) {
        if (!DEGREES.covers(extent)) {
            throw UnusableShapefile.crs("A layer has no .prj of the same name, and its coordinates are not degrees");
        }
        return new Reprojection(Prj.WGS_84, extent);
    }

    /** Also closes the ring. */
    Coordinate[] ring(Coordinate[] ring, ReadingBudget budget) {
        List<Coordinate> result = new ArrayList<>();
        for (int i = 0; i < ring.length; i++) {
            Coordinate from = ring[i];
            Coordinate to = ring[(i + 1) % ring.length];
            result.add(toWgs84(from));
            long pieces = projection == null ? 1 : 1 + (long) (from.distance(to) * prj.unit() / LONGEST_EDGE);
            budget.spend(ReadingBudget.Cost.VERTICES, pieces - 1);
            // Two polygons run along their shared edge in opposite directions, and must get the same points.
            for (long piece = 1; piece < pieces; piece++) {
                long rest = pieces - piece;
                result.add(toWgs84(new Coordinate(
                        (from.x * rest + to.x * piece) / pieces, (from.y * rest + to.y * piece) / pieces)));
            }
        }
        if (!result.get(0).equals2D(result.get(result.size() - 1)) || result.size() < 4) {
            result.add(result.get(0));
        }
        return result.toArray(Coordinate[]::new);
    }

    /** The code of a system on the same datum that puts this layer in the same place. */
    Optional<Integer> epsg() {
        List<Integer> systems = prj.datum().map(Datum::systems).orElse(List.of());
        if (projection == null) {
            return systems.stream().findFirst().filter(code -> prj.meridian() == 0 && prj.unit() == 1);
        }
        Coordinate place = unproject(centre);
        return Stream.concat(prj.statedEpsg().stream(), systems.stream())
                .filter(code -> Epsg.puts(code, prj.meridian(), place, centre))
                .findFirst();
    }

    private Coordinate toWgs84(Coordinate point) {
        Coordinate place = unproject(point);
        var result = new ProjCoordinate(place.x, place.y);
        if (shift != null) {
            result = shift.transform(result, new ProjCoordinate());
        }
        return new Coordinate(rounded(result.x), rounded(result.y));
    }

    private static double rounded(double degrees) {
        return Math.rint(degrees * STEPS_PER_DEGREE) / STEPS_PER_DEGREE + 0.0;
    }

    /** Degrees from Greenwich, still on the layer's own datum. */
    private Coordinate unproject(Coordinate point) {
        var result = new ProjCoordinate(point.x * prj.unit(), point.y * prj.unit());
        if (projection != null) {
            result = invert(projection, krovak ? eastAndNorth(result) : result);
        }
        var place = new Coordinate(result.x + prj.meridian(), result.y);
        if (!DEGREES.covers(place)) {
            throw misfit();
        }
        return place;
    }

    /** Converts back again, to detect coordinates that lie outside the projection's range. */
    private static ProjCoordinate invert(Projection projection, ProjCoordinate metres) {
        try {
            ProjCoordinate degrees = projection.inverseProject(metres, new ProjCoordinate());
            ProjCoordinate back = projection.project(degrees, new ProjCoordinate());
            if (Math.hypot(back.x - metres.x, back.y - metres.y) < 1) {
                return degrees;
            }
            throw misfit();
        } catch (Proj4jException | IllegalStateException outside) {
            throw misfit();
        }
    }

    /** Krovak's axes come in every order and sign. By design the southing exceeds the westing everywhere. */
    private static ProjCoordinate eastAndNorth(ProjCoordinate point) {
        double east = -Math.min(Math.abs(point.x), Math.abs(point.y));
        double north = -Math.max(Math.abs(point.x), Math.abs(point.y));
        if (!KROVAK_METRES.covers(east, north)) {
            throw misfit();
        }
        return new ProjCoordinate(east, north);
    }

    private static Projection projection(String definition) {
        try {
            return SYSTEMS.createFromParameters(null, definition).getProjection();
        } catch (Proj4jException | IllegalArgumentException impossible) {
            throw UnusableShapefile.crs("The parameters of the .prj do not make a map projection");
        }
    }

    private CoordinateTransform shift(List<Double> helmert) {
        String parameters = helmert.stream().map(ProjDefinition::plain).collect(Collectors.joining(","));
        return new BasicCoordinateTransform(
                SYSTEMS.createFromParameters(null, "+proj=longlat " + prj.ellipsoid() + " +towgs84=" + parameters),
                SYSTEMS.createFromParameters(null, "+proj=longlat +datum=WGS84"));
    }

    private static UnusableShapefile misfit() {
        return UnusableShapefile.crs("The coordinates do not fit the coordinate system of the .prj");
    }
}
