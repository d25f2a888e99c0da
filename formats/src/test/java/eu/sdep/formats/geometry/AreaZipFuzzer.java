package eu.sdep.formats.geometry;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Any bytes as the ZIP of an area, or as a file of another format. */
public final class AreaZipFuzzer {
    private AreaZipFuzzer() {}

    public static void main(String[] folder) throws IOException {
        String polygon = GeoJsons.polygon("", Layers.square(4, 52, 1));
        List<byte[]> seeds = new ArrayList<>(List.of(
                ShapefileWriter.zip("x/a", GeoJsons.read(polygon).shape(), Map.of("NAME", "é")),
                Layers.zip(Map.of("a.geojson", GeoJsons.bytes(polygon), "__MACOSX/._a.geojson", new byte[4])),
                Layers.zip(Map.of("doc.kml", new byte[4], "a.xml", new byte[4]))));
        OtherFormatsTest.samples().forEach(sample -> seeds.add(sample.start().getBytes(ISO_8859_1)));
        for (byte[] seed : seeds) {
            Files.write(Path.of(folder[0], "file-" + seeds.indexOf(seed)), seed);
        }
    }

    public static void fuzzerTestOneInput(byte[] input) {
        Outcome.of(input).assertSound();
    }
}
