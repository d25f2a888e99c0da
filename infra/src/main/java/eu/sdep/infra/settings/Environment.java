package eu.sdep.infra.settings;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.infra.database.StartupFailure;
import java.time.DateTimeException;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads typed values from environment variables. An empty variable counts as unset. */
record Environment(Map<String, String> variables) {
    @Nullable
    String text(String name) {
        String value = variables.get(name);
        return value == null || value.isBlank() ? null : value;
    }

    String text(String name, String fallback) {
        return requireNonNullElse(text(name), fallback);
    }

    int integer(String name, int fallback, int min, int max) {
        return parsed(name, fallback, "a whole number from " + min + " to " + max, text -> {
            int value = Integer.parseInt(text);
            require(value >= min && value <= max);
            return value;
        });
    }

    boolean flag(String name, boolean fallback) {
        return parsed(name, fallback, "on or off", Environment::isOn);
    }

    <T> T parsed(String name, T fallback, String expected, Function<String, T> parser) {
        return requireNonNullElse(optional(name, expected, parser), fallback);
    }

    /** Null when unset. The parser refuses a value by throwing; {@code expected} then tells the operator what to write. */
    <T> @Nullable T optional(String name, String expected, Function<String, T> parser) {
        String text = text(name);
        try {
            return text == null ? null : parser.apply(text.strip());
        } catch (IllegalArgumentException | DateTimeException refused) {
            throw new StartupFailure(name + " must be " + expected + ", not '" + text + "'.", refused);
        }
    }

    /** Lets a parser refuse its value. */
    static void require(boolean valid) {
        if (!valid) {
            throw new IllegalArgumentException();
        }
    }

    private static boolean isOn(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "on", "true" -> true;
            case "off", "false" -> false;
            default -> throw new IllegalArgumentException();
        };
    }
}
