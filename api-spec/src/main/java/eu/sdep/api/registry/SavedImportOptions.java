package eu.sdep.api.registry;

import com.fasterxml.jackson.annotation.JsonRawValue;
import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.Field;
import eu.sdep.api.input.Ids;
import eu.sdep.api.input.JsonBodies;
import eu.sdep.api.sheet.SheetKind;
import eu.sdep.api.sheet.SheetOptions;
import io.swagger.v3.oas.annotations.media.Schema;
import java.io.InputStream;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

@Schema(
        name = "SavedImportOptions",
        description =
                "What a platform has saved, so that its next files need no options. The fields are those of an import.")
public record SavedImportOptions(
        @Field(about = "The area of the rows that name none.", max = Ids.MAX_LENGTH, example = "harbour-west") @Nullable
        String areaId,

        @Schema(description = "From the files' headings to our columns.", implementation = Map.class)
        @JsonRawValue
        @Nullable
        String mapping,

        @Schema(
                description = "From our columns to their values, for a file that lacks a required column.",
                implementation = Map.class)
        @JsonRawValue
        @Nullable
        String defaults,

        @Schema(description = "From each listing's name to such values.", implementation = Map.class)
        @JsonRawValue
        @Nullable
        String units,

        @Field(about = "`dmy` or `mdy`, for a file that does not settle it.", max = 3, example = "dmy") @Nullable
        String dateOrder,

        @Field(about = "For a CSV file whose encoding is in doubt.", max = 64, example = "windows-1252") @Nullable
        String encoding) {
    /** Above the limits of all fields together. */
    public static final long MAX_REQUEST_BYTES = 8L << 20;

    private static final List<String> OBJECTS = List.of("mapping", "defaults", "units");
    private static final List<String> TEXTS = List.of("areaId", "dateOrder", "encoding");

    public static SavedImportOptions of(SheetOptions options) {
        return new SavedImportOptions(
                options.areaId(),
                options.mapping(),
                options.defaults(),
                options.units(),
                options.dateOrder(),
                options.encoding());
    }

    /** Refuses the body if an option cannot be used. */
    public static SheetOptions read(InputStream body, ZoneId zone) {
        Map<String, String> fields = new HashMap<>();
        for (Map.Entry<String, JsonNode> field :
                JsonBodies.readLargeObject(body).properties()) {
            JsonNode value = field.getValue();
            boolean isObject = OBJECTS.contains(field.getKey());
            if (!isObject && !TEXTS.contains(field.getKey())) {
                throw Refused.body(new FieldError(
                        List.of(),
                        "extra_forbidden",
                        "the body takes only " + String.join(", ", OBJECTS) + ", " + String.join(", ", TEXTS)));
            } else if (isObject ? value.isObject() : value.isString()) {
                fields.put(field.getKey(), isObject ? value.toString() : value.stringValue());
            } else if (!value.isNull()) {
                throw Refused.body(FieldError.at(
                        field.getKey(), "value_error", isObject ? "must be a JSON object" : "must be a string"));
            }
        }
        return new SheetOptions(
                        zone,
                        fields.get("areaId"),
                        fields.get("mapping"),
                        fields.get("dateOrder"),
                        fields.get("encoding"),
                        SheetKind.ACTIVITIES,
                        null,
                        fields.get("defaults"),
                        fields.get("units"))
                .checked();
    }

    @Override
    public String toString() {
        return "SavedImportOptions[withheld]";
    }
}
