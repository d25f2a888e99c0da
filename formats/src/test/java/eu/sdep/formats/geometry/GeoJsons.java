package eu.sdep.formats.geometry;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds GeoJSON, with single quotes that {@link #bytes} makes double. A ring is x, y, x, y and so on. */
final class GeoJsons {
    private GeoJsons() {}

    static String rings(double[]... rings) {
        return Stream.of(rings)
                .map(ring -> IntStream.range(0, ring.length / 2)
                        .mapToObj(at -> "[" + ring[2 * at] + "," + ring[2 * at + 1] + "]")
                        .collect(Collectors.joining(",", "[", "]")))
                .collect(Collectors.joining(",", "[", "]"));
    }

    /** @param members each followed by a comma */
    static String polygon(String members, double[]... rings) {
        return "{" + members + "'type':'Polygon','coordinates':" + rings(rings) + "}";
    }

    static String feature(String geometry) {
        return "{'type':'Feature','properties':{'name':'Café'},'geometry':" + geometry + "}";
    }

    static String collection(String... features) {
        return "{'type':'FeatureCollection','features':[" + String.join(",", features) + "]}";
    }

    static String crs(String name) {
        return "'crs':{'type':'name','properties':{'name':'" + name + "'}},";
    }

    static byte[] bytes(String json) {
        return json.replace('\'', '"').getBytes(UTF_8);
    }

    static Outcome read(String json) {
        return Outcome.of("area.geojson", bytes(json));
    }
}
