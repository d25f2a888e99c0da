package eu.sdep.formats.geometry;

import static eu.sdep.formats.geometry.Layers.zip;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OtherFormatsTest {
    record Sample(String filename, String start, String named) {}

    static Stream<Sample> samples() {
        return Stream.of(
                new Sample("a.gpkg", "SQLite format 3\0", "GeoPackage"),
                new Sample("doc.kml", "\u00ef\u00bb\u00bf<?xml version=\"1.0\"?>\n<kml xmlns=\"x\">", "KML"),
                new Sample("a.xml", "<wfs:FeatureCollection xmlns:gml=\"http://www.opengis.net/gml/3.2\">", "GML"),
                new Sample("a.json", "{\"type\":\"Topology\",\"objects\":{\"a\":{\"type\":\"Polygon\"}}}", "TopoJSON"),
                new Sample(
                        "a.json",
                        "{\"geometryType\":\"esriGeometryPolygon\",\"features\":[{\"geometry\":{\"rings\":[]}}]}",
                        "Esri JSON"),
                new Sample("a.gdb/a00000001.gdbtable", "\3\0\0\0\1\0\0\0\1\0\0\0\5\0\0\0", "File Geodatabase"),
                new Sample("a.dxf", "  0\r\nSECTION\r\n  2\r\nHEADER", "DXF"),
                new Sample("a.tab", "!table\n!version 300", "MapInfo"),
                new Sample("a.mif", "Version 300\nCharset \"Neutral\"", "MapInfo"),
                new Sample("a.rar", "Rar!\u001a\u0007", "RAR"),
                new Sample("a.7z", "7z\u00bc\u00af'\u001c", "7z"));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aFormatIsNamedAloneOrInAZip(Sample sample) {
        byte[] file = sample.start().getBytes(ISO_8859_1);

        Outcome.of(sample.filename(), file).assertRefused("not-a-zip", sample.named());
        Outcome.of("renamed.zip", file).assertRefused("not-a-zip", sample.named());
        Outcome.of(zip(Map.of(sample.filename(), file))).assertRefused("no-shapefile", sample.named());
    }

    @Test
    void theAdviceSaysWhatToDo() {
        Outcome kmz = Outcome.of("a.kmz", zip(Map.of("doc.kml", new byte[1])));

        kmz.assertRefused("no-shapefile", "KMZ");
        kmz.assertRefused("no-shapefile", "as an ESRI Shapefile or GeoJSON");
        Outcome.of("a.shp", Layers.shp()).assertRefused("not-a-zip", "together in one ZIP");
        Outcome.of(zip(Map.of("inner.zip", new byte[1]))).assertRefused("no-shapefile", "another ZIP. Unpack it");
    }
}
