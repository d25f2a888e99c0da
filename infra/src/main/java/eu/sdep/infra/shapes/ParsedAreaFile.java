package eu.sdep.infra.shapes;

import eu.sdep.api.input.UploadForm;
import eu.sdep.api.registry.AreaGeometry;
import eu.sdep.formats.geometry.Boundary;
import eu.sdep.formats.geometry.Shape;
import eu.sdep.formats.geometry.UnusableBoundary;
import org.jspecify.annotations.Nullable;

/**
 * What a file holds as an area.
 *
 * @param shape null unless the geometry is usable
 */
public record ParsedAreaFile(
        AreaGeometry geometry, @Nullable Shape shape) {

    static ParsedAreaFile of(Boundary boundary) {
        Shape shape = boundary.shape();
        return new ParsedAreaFile(AreaGeometry.usable(boundary.epsg(), shape.bbox(), shape.areaKm2()), shape);
    }

    static ParsedAreaFile of(UnusableBoundary unusable) {
        return new ParsedAreaFile(AreaGeometry.unusable(unusable.code(), unusable.advice()), null);
    }

    /** Refuses an upload that has no shape, with the cause and what to do about it. */
    public void requireUsable() {
        if (shape == null) {
            throw UploadForm.refusal("file", geometry.explanation());
        }
    }
}
