package eu.sdep.api.input;

import eu.sdep.api.error.FieldError;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Values from a fixed set, known on the wire by their {@code toString}. */
public final class Choices {
    private Choices() {}

    public static <E extends Enum<E>> Optional<E> named(Class<E> type, @Nullable String name) {
        return Arrays.stream(type.getEnumConstants())
                .filter(choice -> choice.toString().equals(name))
                .findAny();
    }

    public static FieldError refusal(String field, Class<? extends Enum<?>> type) {
        return FieldError.at(field, "enum", "must be one of " + Arrays.toString(type.getEnumConstants()));
    }
}
