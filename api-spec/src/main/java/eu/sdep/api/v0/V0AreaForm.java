package eu.sdep.api.v0;

import static eu.sdep.api.input.UploadForm.check;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.Alphabet;
import eu.sdep.api.input.Field;
import eu.sdep.api.input.Field.Blank;
import eu.sdep.api.input.Ids;
import eu.sdep.api.input.Input;
import eu.sdep.api.input.RequestType;
import eu.sdep.api.input.TextRule;
import eu.sdep.api.input.UploadForm;
import eu.sdep.api.model.AreaUpload;
import eu.sdep.events.Regulation;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Input(form = true)
@Schema(name = "AreaForm", description = "An area to store.")
public record V0AreaForm(
        @Schema(
                description =
                        "Usually a zipped shapefile. At most 1,048,576 bytes, with a name of at most 64 characters.",
                format = "binary",
                contentMediaType = "application/zip")
        String file,

        @Field(
                about =
                        "The authority's own id for the area; sending it again makes a new version. Generated when absent or empty.",
                max = Ids.MAX_LENGTH,
                alphabet = Alphabet.LOWER_CASE_ID,
                blank = Blank.ABSENT_IF_EMPTY,
                example = "harbour-west")
        @Nullable
        String areaId,

        @Field(about = "A name for people.", max = 64, example = "Harbour West") @Nullable
        String areaName) {
    private static final RequestType FORM = RequestType.of(V0AreaForm.class);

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
        check("areaId", "areaId", areaId, FORM.field("areaId").text());
        check("areaName", "areaName", areaName, FORM.field("areaName").text());
        return new AreaUpload(areaId, areaName, Regulation.ALL, filename, file.content());
    }
}
