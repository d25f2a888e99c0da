package eu.sdep.formats.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** A valid surface in WGS 84 longitude and latitude. */
public final class Shape {
    private static final double FLATTENING = 1 / 298.257223563;
    private static final double POLAR_RADIUS_KM = 6378.137 * (1 - FLATTENING);
    private static final double ECCENTRICITY = Math.sqrt(FLATTENING * (2 - FLATTENING));

    private final Geometry surface;
    private final IndexedPointInAreaLocator locator;

    Shape(Geometry surface) {
        this.surface = surface;
        this.locator = new IndexedPointInAreaLocator(surface);
    }

    public static Shape fromWkb(byte[] wkb) {
        try {
            return new Shape(new WKBReader().read(wkb));
        } catch (ParseException damaged) {
            throw new IllegalStateException("A stored shape is damaged", damaged);
        }
    }

    public byte[] wkb() {
        return new WKBWriter().write(surface);
    }

    public int vertices() {
        return surface.getNumPoints();
    }

    /** The boundary counts as inside. */
    public boolean contains(double lon, double lat) {
        return locator.locate(new Coordinate(lon, lat)) != Location.EXTERIOR;
    }

    /** The coordinates of a GeoJSON MultiPolygon. */
    public List<List<List<List<Double>>>> geoJsonCoordinates() {
        return polygons()
                .map(rings -> rings.stream()
                        .map(ring -> Arrays.stream(ring)
                                .map(point -> List.of(point.x, point.y))
                                .toList())
                        .toList())
                .toList();
    }

    /** For drawing: fewer points, and no line moves by more than the shape's width divided by {@code parts}. */
    public Shape simplified(int parts) {
        Geometry simpler = DouglasPeuckerSimplifier.simplify(
                surface, surface.getEnvelopeInternal().maxExtent() / parts);
        return new Shape(simpler.isEmpty() ? surface.convexHull() : simpler);
    }

    public List<Double> bbox() {
        Envelope box = surface.getEnvelopeInternal();
        return List.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
    }

    /** On the ellipsoid, to the square metre. */
    public double areaKm2() {
        double area =
                polygons().flatMap(List::stream).mapToDouble(Shape::signedArea).sum();
        return Math.round(area * 1e6) / 1e6;
    }

    /** Outer rings run counter-clockwise and holes clockwise, as RFC 7946 asks. */
    Stream<List<Coordinate[]>> polygons() {
        List<?> polygons = PolygonExtracter.getPolygons(surface);
        return polygons.stream()
                .map(Polygon.class::cast)
                .map(polygon -> Stream.concat(
                                Stream.<Coordinate[]>of(wound(polygon.getExteriorRing(), true)),
                                IntStream.range(0, polygon.getNumInteriorRing())
                                        .mapToObj(hole -> wound(polygon.getInteriorRingN(hole), false)))
                        .toList());
    }

    private static Coordinate[] wound(Geometry ring, boolean counterClockwise) {
        Coordinate[] points = ring.getCoordinates().clone();
        if (Orientation.isCCW(points) != counterClockwise) {
            CoordinateArrays.reverse(points);
        }
        return points;
    }

    /** Sums the strips between each edge and the equator, by Simpson's rule. */
    private static double signedArea(Coordinate[] ring) {
        double area = 0;
        for (int i = 1; i < ring.length; i++) {
            Coordinate from = ring[i - 1];
            Coordinate to = ring[i];
            area += Math.toRadians(from.x - to.x) * (strip(from.y) + 4 * strip((from.y + to.y) / 2) + strip(to.y)) / 6;
        }
        return area;
    }

    /** The area between the equator and a latitude, for one radian of longitude. */
    private static double strip(double latitude) {
        double sine = Math.sin(Math.toRadians(latitude));
        double scaled = ECCENTRICITY * sine;
        return POLAR_RADIUS_KM
                * POLAR_RADIUS_KM
                / 2
                * (sine / (1 - scaled * scaled) + Math.log((1 + scaled) / (1 - scaled)) / (2 * ECCENTRICITY));
    }
}
