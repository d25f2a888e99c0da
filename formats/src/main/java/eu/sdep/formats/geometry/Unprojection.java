package eu.sdep.formats.geometry;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;

/** Turns a system's coordinates into degrees from Greenwich, still on its own datum. */
final class Unprojection {
    static final Envelope DEGREES = new Envelope(-180.000001, 180.000001, -90.000001, 90.000001);
    /** Czechia and Slovakia with a wide margin. Far outside it, Proj4J's Krovak may never converge. */
    private static final Envelope KROVAK_METRES = new Envelope(-1_000_000, -50_000, -1_500_000, -800_000);

    private final Crs crs;
    private final @Nullable Projection projection;

    Unprojection(Crs crs) {
        this.crs = crs;
        MapProjection map = crs.projection();
        projection = map == null ? null : map.on(crs.ellipsoid());
    }

    /** Empty for coordinates that lie outside the system's range. */
    Optional<Coordinate> place(double x, double y) {
        return degrees(new ProjCoordinate(x * crs.unit(), y * crs.unit()))
                .map(degrees -> new Coordinate(degrees.x + crs.meridian(), degrees.y))
                .filter(DEGREES::covers);
    }

    private Optional<ProjCoordinate> degrees(ProjCoordinate point) {
        MapProjection map = crs.projection();
        if (map == null || projection == null) {
            return Optional.of(point);
        }
        if (!map.isKrovak()) {
            return invert(projection, point);
        }
        // Krovak's axes come in every order and sign. By design the southing exceeds the westing everywhere.
        double east = map.falseEasting() - Math.min(Math.abs(point.x), Math.abs(point.y));
        double north = map.falseNorthing() - Math.max(Math.abs(point.x), Math.abs(point.y));
        return KROVAK_METRES.covers(east, north)
                ? invert(projection, new ProjCoordinate(east, north))
                : Optional.empty();
    }

    /** Converts back again, to detect coordinates that lie outside the projection's range. */
    private static Optional<ProjCoordinate> invert(Projection projection, ProjCoordinate metres) {
        try {
            ProjCoordinate degrees = projection.inverseProject(metres, new ProjCoordinate());
            ProjCoordinate back = projection.project(degrees, new ProjCoordinate());
            return Math.hypot(back.x - metres.x, back.y - metres.y) < 1 ? Optional.of(degrees) : Optional.empty();
        } catch (Proj4jException | IllegalStateException outside) {
            return Optional.empty();
        }
    }
}
