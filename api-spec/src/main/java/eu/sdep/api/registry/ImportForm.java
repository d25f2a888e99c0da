package eu.sdep.api.registry;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.Choices;
import eu.sdep.api.input.Field;
import eu.sdep.api.input.Ids;
import eu.sdep.api.input.Input;
import eu.sdep.api.input.RequestType;
import eu.sdep.api.input.UploadForm;
import eu.sdep.api.sheet.SheetKind;
import eu.sdep.api.sheet.SheetOptions;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

@Input(form = true)
@Schema(name = "ImportForm", description = "A spreadsheet of stays or registrations, and how to read it.")
public record ImportForm(
        @Schema(
                description =
                        "CSV, XLSX, XLS or ODS, of at most 512 MiB and a million rows. Left out when an import is run again.",
                format = "binary")
        @Nullable
        String file,

        @Field(about = "Says what would happen, and stores nothing.", fallback = "false", example = "true")
        boolean dryRun,

        @Field(about = "The area of the rows that name none.", max = Ids.MAX_LENGTH, example = "harbour-west") @Nullable
        String areaId,

        @Field(
                about = "A JSON object from the file's headers to our columns, such as `{\"Ref\":\"activityId\"}`.",
                max = 65_536)
        @Nullable
        String mapping,

        @Schema(
                description = "For a file that does not settle whether the day or the month comes first.",
                allowableValues = {"dmy", "mdy"},
                example = "dmy")
        @Nullable
        String dateOrder,

        @Field(about = "For a CSV file whose encoding is in doubt.", max = 64, example = "windows-1252") @Nullable
        String encoding,

        @Field(
                about =
                        "What the rows are: `activities` from a platform, which is the default, or `registrations` from an authority. An import that is run again keeps its kind by default.",
                oneOf = SheetKind.class,
                example = "activities")
        @Nullable
        String kind,

        @Field(
                about = "The sheet to read, for a workbook with several.",
                max = SheetOptions.LONGEST_SHEET,
                example = "March")
        @Nullable
        String sheet,

        @Field(
                about =
                        "A JSON object from our columns to values, for the cells that the file lacks, such as `{\"postName\":\"Eastby\"}`.",
                max = SheetOptions.LONGEST_OBJECT)
        @Nullable
        String defaults,

        @Field(
                about =
                        "A JSON object from each listing's name or number, as the file has it, to such an object. It wins over `defaults`. A row whose listing it does not name is refused.",
                max = SheetOptions.LONGEST_UNITS)
        @Nullable
        String units) {
    public static final long MAX_REQUEST_BYTES = (512L << 20) + SavedImportOptions.MAX_REQUEST_BYTES;

    private static final List<String> FIELDS = RequestType.of(ImportForm.class).names().stream()
            .filter(name -> !name.equals("file"))
            .toList();
    private static final int MAX_FILENAME = 128;

    public ImportForm(
            @Nullable String file,
            boolean dryRun,
            @Nullable String areaId,
            @Nullable String mapping,
            @Nullable String dateOrder,
            @Nullable String encoding) {
        this(file, dryRun, areaId, mapping, dateOrder, encoding, null, null, null, null);
    }

    /** An unknown field is refused: a mistyped {@code dryRun} must not store a million stays. */
    public static ImportForm read(UploadForm form) {
        if (!FIELDS.containsAll(form.fields().keySet())) {
            throw Refused.body(new FieldError(
                    List.of(),
                    "extra_forbidden",
                    "the form takes the part 'file', sent as a file, and the fields " + String.join(", ", FIELDS)));
        }
        boolean dryRun = switch (form.fields().getOrDefault("dryRun", "false").toLowerCase(Locale.ROOT)) {
            case "true", "on", "1" -> true;
            case "false", "off", "0" -> false;
            default -> throw UploadForm.refusal("dryRun", "must be true or false");
        };
        return new ImportForm(
                form.file() == null ? null : shown(form.file().filename()),
                dryRun,
                form.filledIn("areaId"),
                form.filledIn("mapping"),
                form.filledIn("dateOrder"),
                form.filledIn("encoding"),
                form.filledIn("kind"),
                form.filledIn("sheet"),
                form.filledIn("defaults"),
                form.filledIn("units"));
    }

    /** Refuses the form if an option cannot be used. */
    public SheetOptions options(ZoneId zone) {
        return options(zone, SheetKind.ACTIVITIES);
    }

    /** @param fallback counts if the form names no kind */
    public SheetOptions options(ZoneId zone, SheetKind fallback) {
        SheetKind chosen = kind == null
                ? fallback
                : Choices.named(SheetKind.class, kind)
                        .orElseThrow(() -> Refused.body(Choices.refusal("kind", SheetKind.class)));
        return new SheetOptions(zone, areaId, mapping, dateOrder, encoding, chosen, sheet, defaults, units).checked();
    }

    private static String shown(String filename) {
        return filename.codePoints()
                .filter(character -> !Character.isISOControl(character))
                .limit(MAX_FILENAME)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }
}
