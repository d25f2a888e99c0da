package eu.sdep.api.input;

import eu.sdep.api.error.FieldError;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Values from a fixed set, known on the wire by their {@code toString}. */
public final class Choices {
    /** Every item of a batch comes here, so each enum's names are collected once. */
    private static final ClassValue<Map<String, Object>> BY_NAME = new ClassValue<>() {
        @Override
        protected Map<String, Object> computeValue(Class<?> type) {
            return Arrays.stream(type.getEnumConstants()).collect(Collectors.toMap(String::valueOf, choice -> choice));
        }
    };

    private Choices() {}

    public static <E extends Enum<E>> Optional<E> named(Class<E> type, @Nullable String name) {
        return Optional.ofNullable(name).map(BY_NAME.get(type)::get).map(type::cast);
    }

    public static FieldError refusal(String field, Class<? extends Enum<?>> type) {
        return FieldError.at(field, "enum", "must be one of " + Arrays.toString(type.getEnumConstants()));
    }
}
