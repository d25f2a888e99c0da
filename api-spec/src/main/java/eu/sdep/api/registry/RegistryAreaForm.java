package eu.sdep.api.registry;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.Cause;
import eu.sdep.api.input.Field;
import eu.sdep.api.input.Input;
import eu.sdep.api.input.UploadForm;
import eu.sdep.api.model.AreaUpload;
import eu.sdep.api.v1.V1AreaForm;
import eu.sdep.api.v1.V1Parameters;
import eu.sdep.events.Regulation;
import io.swagger.v3.oas.annotations.media.Schema;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** v1's upload form, but with the area's id in the path. {@link V1AreaForm} checks its fields. */
@Input(form = true)
@Schema(name = "AreaForm", description = "An area to store. Sending the same content again stores nothing.")
public record RegistryAreaForm(
        @Schema(
                description =
                        "A zipped shapefile, or GeoJSON, which is stored as a zipped shapefile. A ZIP has at most 1,048,576"
                                + " bytes, and GeoJSON 16,777,216. The name has at most 64 characters."
                                + " A ZIP's name ends in .zip, and no other does.",
                format = "binary",
                contentMediaType = "application/octet-stream")
        String file,

        @Field(about = "A name for people; trimmed.", max = 64, example = "Harbour West") @Nullable
        String areaName,

        @Field(about = "What the area is regulated for.", oneOf = Regulation.class, fallback = "all") @Nullable
        String regulation) {

    public static final int MAX_REQUEST_BYTES = AreaUpload.MAX_GEOJSON_BYTES + (64 << 10);

    public static AreaUpload read(String areaId, UploadForm form, Consumer<ByteBuffer> scan) {
        V1Parameters.areaIdInPath(areaId, Cause.INVALID);
        Map<String, String> fields = new HashMap<>(form.fields());
        if (!areaId.equals(requireNonNullElse(form.filledIn("areaId"), areaId))) {
            throw UploadForm.refusal("areaId", "must be left out, or be the one in the path");
        }
        fields.put("areaId", areaId);
        return V1AreaForm.readAnyFile(new UploadForm(fields, form.file()), scan);
    }
}
