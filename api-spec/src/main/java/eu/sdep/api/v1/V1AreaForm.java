package eu.sdep.api.v1;

import static eu.sdep.api.input.UploadForm.check;
import static eu.sdep.api.input.UploadForm.refusal;
import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.Choices;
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

/** The upload form: its components describe it in the OpenAPI document, and {@link #read} checks it. */
@Schema(
        name = "AreaForm",
        description = "An area to store. Sending the same content again stores nothing.",
        requiredProperties = "file")
public record V1AreaForm(
        @Schema(
                description =
                        "A zipped shapefile of at most 1,048,576 bytes. Its name ends in .zip and has at most 64 characters.",
                format = "binary",
                contentMediaType = "application/zip")
        String file,

        @Schema(
                description = "The authority's id for the area. When absent or empty, it follows from the content.",
                maxLength = 64,
                pattern = "^[A-Za-z0-9-]*$",
                example = "harbour-west")
        @Nullable
        String areaId,

        @Schema(description = "A name for people; trimmed.", maxLength = 64, example = "Harbour West") @Nullable
        String areaName,

        @Schema(
                description = "What the area is regulated for.",
                allowableValues = {"listing", "activity", "all"},
                defaultValue = "all")
        @Nullable
        String regulation) {

    public static final int MAX_REQUEST_BYTES = AreaUpload.MAX_FILE_BYTES + (64 << 10);

    private static final String EXTENSION = ".zip";
    private static final int ZIP_SIGNATURE = 0x504B0304;

    /** Checks in the contract's order, in which the scan for malware has its place. */
    public static AreaUpload read(UploadForm form, Consumer<ByteBuffer> scan) {
        return readAnyFile(form, scan.andThen(V1AreaForm::requireZip));
    }

    private static void requireZip(ByteBuffer file) {
        if (file.limit() < Integer.BYTES || file.getInt(0) != ZIP_SIGNATURE) {
            throw refusal("file", "the file is not a ZIP archive");
        }
    }

    /** Leaves it to the caller to look inside the file. */
    public static AreaUpload readAnyFile(UploadForm form, Consumer<ByteBuffer> scan) {
        List<FieldError> errors = new ArrayList<>();
        UploadForm.FilePart file = form.file();
        if (file == null) {
            errors.add(FieldError.at("file", "missing", "a file is needed"));
        }
        String areaId = form.filledIn("areaId");
        Optional.ofNullable(areaId)
                .map(id -> TextRule.V1_ID.check("areaId", id))
                .ifPresent(errors::add);
        Optional<Regulation> regulation =
                Choices.named(Regulation.class, requireNonNullElse(form.filledIn("regulation"), "all"));
        if (regulation.isEmpty()) {
            errors.add(Choices.refusal("regulation", Regulation.class));
        }
        if (file == null || !errors.isEmpty()) {
            throw Refused.body(errors);
        }
        String filename = filename(file);
        file.requireWhole();
        scan.accept(file.content().duplicate());
        return new AreaUpload(areaId, name(form), regulation.orElseThrow(), filename, file.content());
    }

    private static String filename(UploadForm.FilePart file) {
        String sent = file.filename();
        String name = sent.substring(Math.max(sent.lastIndexOf('/'), sent.lastIndexOf('\\')) + 1)
                .replaceAll("[\"\\x00-\\x1f]", "")
                .strip()
                .replaceAll("\\.+", ".")
                .replaceAll("^\\.|\\.$", "")
                .strip();
        if (name.length() <= EXTENSION.length()
                || !name.toLowerCase(Locale.ROOT).endsWith(EXTENSION)) {
            throw refusal("file", "the file name must be a name followed by " + EXTENSION);
        }
        check("file", "the file name", name, TextRule.NAME);
        return name;
    }

    private static @Nullable String name(UploadForm form) {
        String name = requireNonNullElse(form.filledIn("areaName"), "").strip();
        check("areaName", "areaName", name, TextRule.NAME);
        return name.isEmpty() ? null : name;
    }
}
