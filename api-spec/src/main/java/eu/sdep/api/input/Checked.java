package eu.sdep.api.input;

import eu.sdep.api.error.FieldError;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One item of a batch or row of a file: its value, or else all that is wrong with it. */
public record Checked<T>(@Nullable T value, List<FieldError> errors) {
    public static <T> Checked<T> valid(T value) {
        return new Checked<>(value, List.of());
    }

    public static <T> Checked<T> invalid(List<FieldError> errors) {
        return new Checked<>(null, List.copyOf(errors));
    }
}
