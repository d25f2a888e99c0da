package eu.sdep.api.input;

import eu.sdep.api.error.Cause;
import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.model.AreaUpload;
import java.nio.ByteBuffer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A multipart form as it arrived: its text fields, and the part named {@code file} if there was one. */
public record UploadForm(
        Map<String, String> fields, @Nullable FilePart file) {
    /** What a decoder puts in place of bytes that are not UTF-8. */
    private static final char UNDECODABLE = 0xFFFD;

    public UploadForm {
        fields = Map.copyOf(fields);
    }

    /** With {@code tooLarge}, reading stopped at the limit and the content is incomplete. */
    public record FilePart(String filename, ByteBuffer content, boolean tooLarge) {
        public void requireWhole() {
            requireAtMost(AreaUpload.MAX_FILE_BYTES);
        }

        public void requireAtMost(int bytes) {
            if (tooLarge || content.remaining() > bytes) {
                throw refusal("file", "the file must have at most " + bytes + " bytes");
            }
        }
    }

    /** Forms send a field that was left open as an empty one, so both read as null. */
    public @Nullable String filledIn(String name) {
        String value = fields.get(name);
        return value == null || value.isEmpty() ? null : value;
    }

    /** Refuses the upload unless the value is absent or keeps the rule. */
    public static void check(String field, String subject, @Nullable String value, TextRule rule) {
        if (value == null) {
            return;
        }
        if (value.indexOf(UNDECODABLE) >= 0) {
            throw refusal(field, subject + " must be sent in UTF-8");
        }
        FieldError error = rule.check(field, value);
        if (error != null) {
            throw refusal(field, subject + " " + error.message());
        }
    }

    /** The contracts give most faults of an upload the same code. */
    public static Refused refusal(String field, String message) {
        return Refused.body(FieldError.at(field, Cause.INVALID.type(), message));
    }
}
