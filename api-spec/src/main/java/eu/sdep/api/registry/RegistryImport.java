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
                about = "The rows in the file, without the skipped ones; 0 until it has been read through.",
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
        String kind,

        @Field(
                about = "Rows that are no records, such as enquiries, owners' blocks and totals.",
                min = 0,
                max = 1_000_000,
                example = "2")
        long skipped,

        @Field(about = "In words: which sheet was read, the order of dates, and which rows were skipped.", max = 20)
        List<String> notes) {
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
                SheetKind.ACTIVITIES.toString(),
                0,
                List.of());
    }

    @Schema(name = "ImportColumn", description = "One header of the file.")
    public record Header(
            @Field(about = "As the file has it.", max = 32_767, example = "Check-in")
            String header,

            @Field(about = "Our column; null if it is not read.", max = 64, example = "startDatetime") @Nullable
            String column,

            @Field(
                    about = "Why it is read or ignored, for programs. Null for an import of the first release.",
                    max = 32,
                    example = "by-heading")
            @Nullable
            String treatment,

            @Field(about = "The same in words.", max = 300, example = "Read as the check-in.") @Nullable
            String reading) {
        public Header(String header, @Nullable String column) {
            this(header, column, null, null);
        }

        public static Header of(Heading heading) {
            return new Header(
                    heading.text(),
                    heading.column() == null ? null : heading.column().key(),
                    heading.treatment().toString(),
                    heading.inWords());
        }
    }

    /** How many of the rows have been dealt with. */
    public long handled() {
        return created + updated + unchanged + refused;
    }
}
