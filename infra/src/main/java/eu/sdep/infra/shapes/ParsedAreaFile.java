package eu.sdep.infra.shapes;

import eu.sdep.api.input.UploadForm;
import eu.sdep.api.registry.AreaGeometry;
import eu.sdep.formats.geometry.Shape;
import eu.sdep.formats.geometry.Shapefiles;
import eu.sdep.formats.geometry.UnusableShapefile;
import org.jspecify.annotations.Nullable;

/**
 * What a file holds as an area.
 *
 * @param shape null unless the geometry is usable
 */
public record ParsedAreaFile(
        AreaGeometry geometry, @Nullable Shape shape) {
    static ParsedAreaFile of(byte[] zip) {
        try {
            Shapefiles.Content content = Shapefiles.read(zip);
            Shape shape = content.shape();
            return new ParsedAreaFile(AreaGeometry.usable(content.epsg(), shape.bbox(), shape.areaKm2()), shape);
        } catch (UnusableShapefile unusable) {
            return new ParsedAreaFile(AreaGeometry.unusable(unusable.code(), unusable.advice()), null);
        }
    }

    /** Refuses an upload that has no shape, with the cause and what to do about it. */
    public void requireUsable() {
        if (shape == null) {
            throw UploadForm.refusal("file", geometry.explanation());
        }
    }
}
