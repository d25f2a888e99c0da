package eu.sdep.app.support;

import eu.sdep.app.demo.Shapefile;
import eu.sdep.app.demo.Shapefile.Point;
import java.util.List;

/** Areas that are a square of a tenth of a degree, named by their south-west corner. */
public final class Squares {
    private Squares() {}

    public static byte[] zip(double lon, double lat) {
        return Shapefile.zip(
                "square",
                List.of(
                        new Point(lon, lat),
                        new Point(lon + 0.1, lat),
                        new Point(lon + 0.1, lat + 0.1),
                        new Point(lon, lat + 0.1)));
    }

    public static Multipart form(double lon, double lat) {
        return new Multipart().file("square.zip", zip(lon, lat));
    }

    public static Answer put(ApiClient caller, String path, Multipart form) {
        return caller.send("PUT", path, Multipart.CONTENT_TYPE, form.bytes());
    }
}
