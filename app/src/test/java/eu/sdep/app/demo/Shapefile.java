package eu.sdep.app.demo;

import eu.sdep.formats.geometry.Shape;
import eu.sdep.formats.geometry.ShapefileWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.WKBWriter;

/** One named polygon in WGS 84 as a zipped shapefile. */
public final class Shapefile {
    public record Point(double lon, double lat) {}

    private Shapefile() {}

    /**
     * @param name of the layer, and the polygon's NAME attribute
     * @param corners in either direction, without repeating the first
     */
    public static byte[] zip(String name, List<Point> corners) {
        Coordinate[] ring = Stream.concat(corners.stream(), Stream.of(corners.get(0)))
                .map(corner -> new Coordinate(corner.lon(), corner.lat()))
                .toArray(Coordinate[]::new);
        Shape shape = Shape.fromWkb(new WKBWriter().write(new GeometryFactory().createPolygon(ring)));
        return ShapefileWriter.zip(name, shape, Map.of("NAME", name));
    }
}
