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
import org.locationtech.proj4j.ProjCoordinate;

/** Turns the coordinates of one layer into WGS 84. */
final class Reprojection {
    private static final CRSFactory SYSTEMS = new CRSFactory();
    /** A line that is straight on the map bends in degrees: by some 10 cm over this many metres. */
    private static final double LONGEST_EDGE = 2000;
    /** A millimetre. */
    private static final double STEPS_PER_DEGREE = 1e8;
    /** Metres. A shift that is less accurate gives way to the file's own. */
    private static final double ROUGH = 10;

    private final Crs crs;
    private final Unprojection unprojection;
    private final @Nullable CoordinateTransform shift;

    /** @param rings the extent of each of the layer's rings */
    Reprojection(Crs crs, List<Envelope> rings) {
        this.crs = crs;
        var extent = new Envelope();
        rings.forEach(extent::expandToInclude);
        if (crs.projection() != null && Unprojection.DEGREES.covers(extent)) {
            throw UnusableBoundary.crs("The coordinates are degrees, but the file names a map projection");
        }
        unprojection = new Unprojection(crs);
        requireUnswapped(rings);
        List<Double> helmert = helmert(unproject(extent.centre()));
        shift = isZero(helmert) ? null : shift(helmert);
    }

    /** Also closes the ring. */
    Coordinate[] ring(Coordinate[] ring, ReadingBudget budget) {
        List<Coordinate> result = new ArrayList<>();
        for (int i = 0; i < ring.length; i++) {
            Coordinate from = ring[i];
            Coordinate to = ring[(i + 1) % ring.length];
            result.add(toWgs84(from));
            long pieces = crs.projection() == null ? 1 : 1 + (long) (from.distance(to) * crs.unit() / LONGEST_EDGE);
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

    /** On a grid, a neighbour of the Union can look like a swapped Member State, so there we refuse only what is far. */
    private void requireUnswapped(List<Envelope> rings) {
        boolean degrees = crs.projection() == null;
        if (rings.stream().map(this::places).noneMatch(degrees ? MemberStates::touch : MemberStates::areNear)
                && rings.stream()
                        .map(ring ->
                                places(new Envelope(ring.getMinY(), ring.getMaxY(), ring.getMinX(), ring.getMaxX())))
                        .anyMatch(MemberStates::touch)) {
            throw new UnusableBoundary(
                    Fault.UNKNOWN_CRS,
                    (degrees ? "Latitude and longitude" : "Northing and easting")
                            + " seem to be swapped: the shape lies in no Member State, but would the other way round."
                            + " Swap the coordinates so that " + (degrees ? "longitude" : "easting")
                            + " comes first (in QGIS: Swap X and Y coordinates), and export the layer again.");
        }
    }

    private Envelope places(Envelope box) {
        var places = new Envelope();
        Stream.of(unprojection.place(box.getMinX(), box.getMinY()), unprojection.place(box.getMaxX(), box.getMaxY()))
                .flatMap(Optional::stream)
                .forEach(places::expandToInclude);
        return places;
    }

    /** Our own shift is preferred, because older programs wrote a rough or wrong TOWGS84 into every .prj. */
    private List<Double> helmert(Coordinate place) {
        // Zeros on another ellipsoid only fill the place of a shift that the writer did not know.
        Optional<List<Double>> own = Optional.ofNullable(crs.ownShift())
                .filter(stated -> !isZero(stated) || crs.ellipsoid().isLike(Ellipsoid.WGS_84));
        if (crs.equalsWgs84()) {
            if (own.stream().flatMap(stated -> stated.stream().limit(3)).anyMatch(move -> Math.abs(move) > ROUGH)) {
                throw UnusableBoundary.crs("The shift that the .prj gives contradicts its datum");
            }
            return List.of();
        }
        return Optional.ofNullable(crs.datum())
                .flatMap(datum -> datum.shiftAt(place))
                .filter(ours -> !ours.borrowed() || crs.meridian() == 0)
                .filter(ours -> ours.accuracy() <= ROUGH || own.isEmpty())
                .map(Datum.Shift::helmert)
                .or(() -> own)
                .orElseThrow(
                        () -> UnusableBoundary.crs("No shift to WGS 84 is known for the file's datum at this place"));
    }

    private static boolean isZero(List<Double> helmert) {
        return helmert.stream().allMatch(parameter -> parameter == 0);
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

    private Coordinate unproject(Coordinate point) {
        return unprojection
                .place(point.x, point.y)
                .orElseThrow(() -> UnusableBoundary.crs("The coordinates do not fit the file's coordinate system"));
    }

    private CoordinateTransform shift(List<Double> helmert) {
        String parameters = helmert.stream().map(MapProjection::plain).collect(Collectors.joining(","));
        return new BasicCoordinateTransform(
                SYSTEMS.createFromParameters(
                        null, "+proj=longlat " + crs.ellipsoid().definition() + " +towgs84=" + parameters),
                SYSTEMS.createFromParameters(null, "+proj=longlat +datum=WGS84"));
    }
}
