package eu.sdep.infra.shapes;

import eu.sdep.api.model.AreaUpload;
import eu.sdep.api.registry.AreaGeometry;
import eu.sdep.api.v1.V1AreaForm;
import eu.sdep.formats.geometry.Boundary;
import eu.sdep.formats.geometry.ShapefileWriter;
import java.nio.ByteBuffer;
import java.util.Map;

/** An upload as it is to be stored, and what its file holds. */
public record PreparedUpload(AreaUpload upload, ParsedAreaFile parsed) {
    /** With .zip after it, a name has at most 64 characters. */
    private static final int MAX_STEM = 60;

    /** GeoJSON becomes a zipped shapefile, because that is what the clients of v0 and v1 download. */
    static PreparedUpload of(AreaUpload sent, Boundary boundary) {
        if (!boundary.fromGeoJson()) {
            V1AreaForm.requireZipName(sent.filename());
            return new PreparedUpload(sent, ParsedAreaFile.of(boundary));
        }
        // What is on record for a file includes this code, so the file has to differ when the code does.
        String source = boundary.epsg() == null ? "" : "EPSG:" + boundary.epsg();
        byte[] zip = ShapefileWriter.zip("area", boundary.shape(), Map.of("SOURCE_CRS", source));
        if (zip.length > AreaUpload.MAX_FILE_BYTES) {
            String advice = "As a zipped shapefile, which is how it is stored, the GeoJSON takes more than 1 MiB."
                    + " Simplify its boundary and export it again.";
            return new PreparedUpload(sent, new ParsedAreaFile(AreaGeometry.unusable("too-complex", advice), null));
        }
        return new PreparedUpload(
                new AreaUpload(
                        sent.areaId(), sent.name(), sent.regulation(), zipName(sent.filename()), ByteBuffer.wrap(zip)),
                ParsedAreaFile.of(boundary));
    }

    private static String zipName(String sent) {
        String stem = sent.replaceFirst("(?i)(\\.(geo|geojson|json|txt|zip))+$", "");
        int[] letters =
                (stem.isEmpty() ? "area" : stem).codePoints().limit(MAX_STEM).toArray();
        return new String(letters, 0, letters.length) + ".zip";
    }
}
