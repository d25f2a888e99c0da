package eu.sdep.api.v0;

import static eu.sdep.api.input.UploadForm.check;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.TextRule;
import eu.sdep.api.input.UploadForm;
import eu.sdep.api.model.AreaUpload;
import eu.sdep.events.Regulation;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The upload form: its components describe it in the OpenAPI document, and {@link #read} checks it. */
@Schema(name = "AreaForm", description = "An area to store.", requiredProperties = "file")
public record V0AreaForm(
        @Schema(
                description =
                        "Usually a zipped shapefile. At most 1,048,576 bytes, with a name of at most 64 characters.",
                format = "binary",
                contentMediaType = "application/zip")
        String file,

        @Schema(
                description =
                        "The authority's own id for the area; sending it again makes a new version. Generated when absent or empty.",
                maxLength = 64,
                pattern = "^[a-z0-9-]*$",
                example = "harbour-west")
        @Nullable
        String areaId,

        @Schema(description = "A name for people.", maxLength = 64, example = "Harbour West") @Nullable
        String areaName) {

    public static AreaUpload read(UploadForm form) {
        UploadForm.FilePart file = form.file();
        if (file == null) {
            throw Refused.body(FieldError.at("file", "missing", "a file is needed"));
        }
        file.requireWhole();
        String filename = file.filename().isEmpty() ? "unnamed" : file.filename();
        String areaId = form.filledIn("areaId");
        String areaName = form.filledIn("areaName");
        check("file", "the file name", filename, TextRule.NAME);
        check("areaId", "areaId", areaId, TextRule.V0_ID);
        check("areaName", "areaName", areaName, TextRule.NAME);
        return new AreaUpload(areaId, areaName, Regulation.ALL, filename, file.content());
    }
}
