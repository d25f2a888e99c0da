package eu.sdep.infra.shapes;

import eu.sdep.api.input.UploadForm;
import eu.sdep.api.registry.AreaGeometry;
import eu.sdep.formats.geometry.Shape;
import org.jspecify.annotations.Nullable;

/**
 * What a file holds as an area.
 *
 * @param shape null unless the geometry is usable
 */
public record ParsedAreaFile(
        AreaGeometry geometry, @Nullable Shape shape) {

    /** Refuses an upload that has no shape, with the cause and what to do about it. */
    public void requireUsable() {
        if (shape == null) {
            throw UploadForm.refusal("file", geometry.explanation());
        }
    }
}
