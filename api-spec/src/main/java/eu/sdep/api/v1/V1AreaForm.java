package eu.sdep.api.v1;

import static eu.sdep.api.input.UploadForm.check;
import static eu.sdep.api.input.UploadForm.refusal;
import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.Alphabet;
import eu.sdep.api.input.Choices;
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
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

@Input(form = true)
@Schema(name = "AreaForm", description = "An area to store. Sending the same content again stores nothing.")
public record V1AreaForm(
        @Schema(
                description =
                        "A zipped shapefile of at most 1,048,576 bytes. Its name ends in .zip and has at most 64 characters.",
                format = "binary",
                contentMediaType = "application/zip")
        String file,

        @Field(
                about = "The authority's id for the area. When absent or empty, it follows from the content.",
                max = Ids.MAX_LENGTH,
                alphabet = Alphabet.ID,
                blank = Blank.ABSENT_IF_EMPTY,
                example = "harbour-west")
        @Nullable
        String areaId,

        @Field(about = "A name for people; trimmed.", max = 64, example = "Harbour West") @Nullable
        String areaName,

        @Field(about = "What the area is regulated for.", oneOf = Regulation.class, fallback = "all") @Nullable
        String regulation) {

    public static final int MAX_REQUEST_BYTES = AreaUpload.MAX_FILE_BYTES + (64 << 10);

    private static final RequestType FORM = RequestType.of(V1AreaForm.class);
    private static final String EXTENSION = ".zip";
    private static final int ZIP_SIGNATURE = 0x504B0304;

    /** Checks in the contract's order, in which the scan for malware has its place. */
    public static AreaUpload read(UploadForm form, Consumer<ByteBuffer> scan) {
        return read(form, V1AreaForm::requireZipName, AreaUpload.MAX_FILE_BYTES, scan.andThen(V1AreaForm::requireZip));
    }

    private static void requireZip(ByteBuffer file) {
        if (!isZip(file)) {
            throw refusal("file", "the file is not a ZIP archive");
        }
    }

    private static boolean isZip(ByteBuffer file) {
        return file.remaining() >= Integer.BYTES && file.getInt(file.position()) == ZIP_SIGNATURE;
    }

    public static void requireZipName(String name) {
        if (name.length() <= EXTENSION.length()
                || !name.toLowerCase(Locale.ROOT).endsWith(EXTENSION)) {
            throw refusal("file", "the file name must be a name followed by " + EXTENSION);
        }
    }

    /** Leaves it to the caller to look at the file's kind. Only a file that is not zipped may be larger than on v1. */
    public static AreaUpload readAnyFile(UploadForm form, Consumer<ByteBuffer> scan) {
        UploadForm.FilePart file = form.file();
        boolean zipped = file != null && isZip(file.content());
        return read(form, anyName -> {}, zipped ? AreaUpload.MAX_FILE_BYTES : AreaUpload.MAX_GEOJSON_BYTES, scan);
    }

    private static AreaUpload read(
            UploadForm form, Consumer<String> checkName, int maxBytes, Consumer<ByteBuffer> scan) {
        List<FieldError> errors = new ArrayList<>();
        UploadForm.FilePart file = form.file();
        if (file == null) {
            errors.add(FieldError.at("file", "missing", "a file is needed"));
        }
        String areaId = form.filledIn("areaId");
        Optional.ofNullable(areaId)
                .map(id -> FORM.field("areaId").text().check("areaId", id))
                .ifPresent(errors::add);
        String fallback = FORM.field("regulation").fallback();
        Optional<Regulation> regulation =
                Choices.named(Regulation.class, requireNonNullElse(form.filledIn("regulation"), fallback));
        if (regulation.isEmpty()) {
            errors.add(Choices.refusal("regulation", Regulation.class));
        }
        if (file == null || !errors.isEmpty()) {
            throw Refused.body(errors);
        }
        String filename = filename(file);
        checkName.accept(filename);
        check("file", "the file name", filename, TextRule.NAME);
        file.requireAtMost(maxBytes);
        scan.accept(file.content().duplicate());
        return new AreaUpload(areaId, name(form), regulation.orElseThrow(), filename, file.content());
    }

    private static String filename(UploadForm.FilePart file) {
        String sent = file.filename();
        return sent.substring(Math.max(sent.lastIndexOf('/'), sent.lastIndexOf('\\')) + 1)
                .replaceAll("[\"\\x00-\\x1f]", "")
                .strip()
                .replaceAll("\\.+", ".")
                .replaceAll("^\\.|\\.$", "")
                .strip();
    }

    private static @Nullable String name(UploadForm form) {
        String name = requireNonNullElse(form.filledIn("areaName"), "").strip();
        check("areaName", "areaName", name, FORM.field("areaName").text());
        return name.isEmpty() ? null : name;
    }
}
