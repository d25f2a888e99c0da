package eu.sdep.formats.geometry;

import static eu.sdep.formats.geometry.Layers.square;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Any bytes as a GeoJSON file. What is read must also be readable as the shapefile that is stored. */
public final class GeoJsonFuzzer {
    private GeoJsonFuzzer() {}

    public static void main(String[] folder) throws IOException {
        String dutch = GeoJsons.polygon(
                GeoJsons.crs("urn:ogc:def:crs:EPSG::28992"),
                ProjSystem.of(28992).town().ring());
        String rings = GeoJsons.polygon("", square(4, 50, 5), square(5, 51, 3), square(6, 52, 1));
        List<String> seeds =
                Stream.concat(GeoJsonTest.spellings(), Stream.of(dutch, rings)).toList();
        for (String json : seeds) {
            Files.write(Path.of(folder[0], "json-" + seeds.indexOf(json)), GeoJsons.bytes(json));
        }
    }

    public static void fuzzerTestOneInput(byte[] input) {
        Outcome outcome = Outcome.of("a.geojson", input);
        outcome.assertSound();
        if (outcome.shape() != null) {
            Outcome.of(ShapefileWriter.zip("a", outcome.shape(), Map.of("ID", "1")))
                    .assertSound();
        }
    }
}
