package eu.sdep.api.registry;

import eu.sdep.api.common.Doc;
import eu.sdep.api.sheet.Heading;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "Import", description = "The import of one spreadsheet. The counts grow while it runs.")
public record RegistryImport(
        @Schema(
                description = "The import's id.",
                format = "uuid",
                maxLength = 36,
                example = "3f0c1d52-7b1e-4c8a-9d34-5a6b7c8d9e0f")
        String id,

        @Schema(description = "The file's name; null once erased.", maxLength = 128, example = "march.xlsx") @Nullable
        String filename,

        @Schema(description = "Whether it only says what would happen.", example = "false")
        boolean dryRun,

        @Schema(
                description = "`done` also when rows were refused.",
                allowableValues = {"running", "done", "failed"},
                example = "done")
        String status,

        @Schema(
                description = "The rows in the file; 0 until it has been read through.",
                minimum = "0",
                maximum = "1000000",
                example = "120")
        long rows,

        @Schema(description = "Rows that made a new activity.", minimum = "0", maximum = "1000000", example = "100")
        long created,

        @Schema(description = "Rows that made a new version.", minimum = "0", maximum = "1000000", example = "12")
        long updated,

        @Schema(description = "Rows that were stored already.", minimum = "0", maximum = "1000000", example = "5")
        long unchanged,

        @Schema(description = "Rows that `/errors` lists.", minimum = "0", maximum = "1000000", example = "3")
        long refused,

        @Schema(description = "Why it failed, and what to do.", maxLength = 2000, example = "The file has no rows.")
        @Nullable
        String cause,

        @Schema(description = "The cause, for programs.", maxLength = 64, example = "ambiguous-dates") @Nullable
        String causeCode,

        @ArraySchema(maxItems = 1000, arraySchema = @Schema(description = "How the file's headers were understood."))
        List<Header> columns,

        @Schema(description = "Whether the file is still kept, so that `/again` can run it.", example = "false")
        boolean fileKept,

        @Doc.CreatedAt String createdAt,

        @Schema(description = "When it ended.", format = "date-time", maxLength = 27, example = "2026-05-01T10:00:07Z")
        @Nullable
        String endedAt) {

    @Schema(name = "ImportColumn", description = "One header of the file.")
    public record Header(
            @Schema(description = "As the file has it.", maxLength = 32_767, example = "Check-in")
            String header,

            @Schema(description = "Our column; null if it is not read.", maxLength = 64, example = "startDatetime")
            @Nullable
            String column) {
        public static Header of(Heading heading) {
            return new Header(
                    heading.text(),
                    heading.column() == null ? null : heading.column().key());
        }
    }

    /** How many of the rows have been dealt with. */
    public long handled() {
        return created + updated + unchanged + refused;
    }
}
