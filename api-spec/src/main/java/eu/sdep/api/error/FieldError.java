package eu.sdep.api.error;

import java.util.List;
import java.util.stream.Stream;

/**
 * One thing wrong with one field. The message never repeats the value, which may be personal data.
 *
 * @param path the keys that lead to the field; empty when the error concerns the whole value
 * @param code a field code of the reference implementation, such as {@code string_too_long}
 */
public record FieldError(List<String> path, String code, String message) {
    public FieldError {
        path = List.copyOf(path);
    }

    public static FieldError at(String field, String code, String message) {
        return new FieldError(List.of(field), code, message);
    }

    /** The same error as seen from the value that holds this one under {@code key}. */
    public FieldError under(String key) {
        return new FieldError(Stream.concat(Stream.of(key), path.stream()).toList(), code, message);
    }

    /** {@code address.postCode: must not be empty} */
    public String sentence() {
        return path.isEmpty() ? message : String.join(".", path) + ": " + message;
    }
}
