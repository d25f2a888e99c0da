package eu.sdep.api.input;

import java.nio.ByteBuffer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A multipart form as it arrived: its text fields, and the part named {@code file} if there was one. */
public record UploadForm(
        Map<String, String> fields, @Nullable FilePart file) {
    public UploadForm {
        fields = Map.copyOf(fields);
    }

    /** With {@code tooLarge}, reading stopped at the limit and the content is incomplete. */
    public record FilePart(String filename, ByteBuffer content, boolean tooLarge) {}

    /** Forms send a field that was left open as an empty one, so both read as null. */
    public @Nullable String filledIn(String name) {
        String value = fields.get(name);
        return value == null || value.isEmpty() ? null : value;
    }
}
