package eu.sdep.formats.geometry;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Names the format of a file that we do not read, and says how to save it. */
final class OtherFormats {
    private static final int START_BYTES = 4096;
    private static final String EXPORT = " Open it in a GIS such as QGIS, and save the layer (Export, Save Features As)"
            + " as an ESRI Shapefile or GeoJSON. Zip a shapefile's .shp, .shx, .dbf and .prj together.";
    private static final String UNPACK = " Unpack it, and put the .shp, .shx, .dbf and .prj themselves in one ZIP.";

    private static final Format GEO_JSON = new Format(
            "GeoJSON",
            "^\\W{0,9}\\{.*\"(Feature(Collection)?|(Multi)?Polygon|coordinates)\"",
            " Only the registry and the console take that. Send it there, under a name that ends in .geojson.",
            ".geojson");

    /** The first that fits counts. A KMZ is a ZIP with a KML in it. */
    private static final List<Format> FORMATS = List.of(
            new Format("a GeoPackage or another SQLite database", "^SQLite format 3", EXPORT, ".gpkg", ".sqlite"),
            new Format(
                    "an ESRI File Geodatabase", "^\\x03\\x00\\x00\\x00.{8}\\x05\\x00\\x00\\x00", EXPORT, ".gdbtable"),
            new Format(
                    "KML, as in a KMZ from Google Earth",
                    "^\\W{0,9}<.*<(\\w+:)?kml\\b|^\\W{0,9}<kml\\b",
                    EXPORT,
                    ".kml",
                    ".kmz"),
            new Format("GML", "^\\W{0,9}<.*opengis\\.net/(gml|wfs)", EXPORT, ".gml"),
            new Format("GPX", "^\\W{0,9}<.*topografix\\.com/GPX", EXPORT, ".gpx"),
            new Format("TopoJSON", "^\\W{0,9}\\{.*(\"Topology\"|\"arcs\"\\s*:)", EXPORT, ".topojson"),
            new Format("Esri JSON", "^\\W{0,9}\\{.*(\"esriGeometry|\"rings\"\\s*:)", EXPORT, ".esrijson"),
            GEO_JSON,
            new Format(
                    "a CAD drawing (DXF or DWG)",
                    "^AutoCAD Binary DXF|^AC10\\d\\d|^\\s*(0|999)\\s.*SECTION\\s+2\\s",
                    EXPORT,
                    ".dxf",
                    ".dwg"),
            new Format("a MapInfo layer", "(?i)^!table|^version\\s+\\d+\\s+charset", EXPORT, ".tab", ".mif"),
            new Format("FlatGeobuf", "^fgb.fgb", EXPORT, ".fgb"),
            new Format("GeoParquet", "^PAR1", EXPORT, ".parquet"),
            new Format(
                    "only one part of a shapefile",
                    "^\\x00\\x00\\x27\\x0a|^\\W{0,9}(PROJ|GEOG)CR?S\\[",
                    " Put its .shp, .shx, .dbf and .prj together in one ZIP.",
                    ".shx"),
            new Format("a RAR archive", "^Rar!", UNPACK, ".rar"),
            new Format("a 7z archive", "^7z\\xbc\\xaf", UNPACK, ".7z"),
            new Format("a gzip or tar archive", "^\\x1f\\x8b|^.{257}ustar", UNPACK, ".gz", ".tgz", ".tar"));

    private OtherFormats() {}

    /** @param extensions by which it is known inside a ZIP */
    private record Format(String name, Pattern start, String advice, List<String> extensions) {
        Format(String name, String start, String advice, String... extensions) {
            this(name, Pattern.compile(start, Pattern.DOTALL), advice, List.of(extensions));
        }

        boolean startsLike(byte[] file) {
            return start.matcher(new String(file, 0, Math.min(file.length, START_BYTES), ISO_8859_1))
                    .lookingAt();
        }
    }

    /**
     * For a file that is not a ZIP.
     *
     * @param triedAsGeoJson if so, a file that still looks like GeoJSON is faulty, and was not sent to the wrong route
     */
    static UnusableBoundary refusal(byte[] file, boolean triedAsGeoJson) {
        return FORMATS.stream()
                .filter(format -> format.startsLike(file))
                .findFirst()
                .map(format -> triedAsGeoJson && format.equals(GEO_JSON)
                        ? GeoJson.damaged()
                        : new UnusableBoundary(
                                Fault.NOT_A_ZIP,
                                "The file is not a zipped shapefile but " + format.name() + "." + format.advice()))
                .orElseGet(Archive::damaged);
    }

    /** For a ZIP without a layer. */
    static UnusableBoundary refusal(Archive archive, boolean triedAsGeoJson) {
        List<Archive.Entry> untold = archive.endingIn(".xml", ".json");
        byte[] first = untold.isEmpty() ? new byte[0] : untold.get(0).content();
        Optional<Format> held = FORMATS.stream()
                .filter(format -> !archive.endingIn(format.extensions().toArray(String[]::new))
                                .isEmpty()
                        || format.startsLike(first))
                .findFirst();
        if (triedAsGeoJson && held.equals(Optional.of(GEO_JSON))) {
            return GeoJson.damaged();
        }
        String found = held.map(format -> " but " + format.name() + "." + format.advice())
                .orElse(
                        archive.endingIn(".zip").isEmpty()
                                ? ". Export the layer as an ESRI Shapefile, and zip its .shp, .shx, .dbf and .prj."
                                : " but another ZIP." + UNPACK);
        return new UnusableBoundary(Fault.NO_SHAPEFILE, "The ZIP holds no .shp file" + found);
    }
}
