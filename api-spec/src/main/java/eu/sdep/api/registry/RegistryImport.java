package eu.sdep.api.registry;

import eu.sdep.api.common.Doc;
import eu.sdep.api.input.Field;
import eu.sdep.api.sheet.Heading;
import eu.sdep.api.sheet.SheetKind;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "Import", description = "The import of one spreadsheet. The counts grow while it runs.")
public record RegistryImport(
        @Field(about = "The import's id.", max = 36, format = "uuid")
        String id,

        @Field(about = "The file's name; null once erased.", max = 128, example = "march.xlsx") @Nullable
        String filename,

        @Field(about = "Whether it only says what would happen.", example = "false")
        boolean dryRun,

        @Schema(
                description = "`done` also when rows were refused.",
                allowableValues = {"running", "done", "failed"},
                example = "done")
        String status,

        @Field(
                about = "The rows in the file; 0 until it has been read through.",
                min = 0,
                max = 1_000_000,
                example = "120")
        long rows,

        @Field(about = "Rows that made a new record.", min = 0, max = 1_000_000, example = "100")
        long created,

        @Field(about = "Rows that made a new version.", min = 0, max = 1_000_000, example = "12")
        long updated,

        @Field(about = "Rows that were stored already.", min = 0, max = 1_000_000, example = "5")
        long unchanged,

        @Field(about = "Rows that `/errors` lists.", min = 0, max = 1_000_000, example = "3")
        long refused,

        @Field(about = "Why it failed, and what to do.", max = 2000, example = "The file has no rows.") @Nullable
        String cause,

        @Field(about = "The cause, for programs.", max = 64, example = "ambiguous-dates") @Nullable
        String causeCode,

        @Field(about = "How the file's headers were understood.", max = 1000)
        List<Header> columns,

        @Field(about = "Whether the file is still kept, so that `/again` can run it.", example = "false")
        boolean fileKept,

        @Doc.CreatedAt String createdAt,

        @Field(about = "When it ended.", max = 27, format = "date-time") @Nullable
        String endedAt,

        @Field(about = "What the rows are.", oneOf = SheetKind.class, example = "activities")
        String kind) {
    /** An import of activities. */
    public RegistryImport(
            String id,
            @Nullable String filename,
            boolean dryRun,
            String status,
            long rows,
            long created,
            long updated,
            long unchanged,
            long refused,
            @Nullable String cause,
            @Nullable String causeCode,
            List<Header> columns,
            boolean fileKept,
            String createdAt,
            @Nullable String endedAt) {
        this(
                id,
                filename,
                dryRun,
                status,
                rows,
                created,
                updated,
                unchanged,
                refused,
                cause,
                causeCode,
                columns,
                fileKept,
                createdAt,
                endedAt,
                SheetKind.ACTIVITIES.toString());
    }

    @Schema(name = "ImportColumn", description = "One header of the file.")
    public record Header(
            @Field(about = "As the file has it.", max = 32_767, example = "Check-in")
            String header,

            @Field(about = "Our column; null if it is not read.", max = 64, example = "startDatetime") @Nullable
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
