package eu.sdep.api.input;

import eu.sdep.api.error.FieldError;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Reads the fields of one JSON object. A field that is wrong reads as null and leaves its error in a shared list. */
final class Fields {
    private final JsonNode object;
    private final @Nullable String parent;
    private final List<FieldError> errors;

    Fields(JsonNode object, @Nullable String parent, List<FieldError> errors) {
        this.object = object;
        this.parent = parent;
        this.errors = errors;
    }

    @Nullable
    Fields object(Key key) {
        JsonNode value = value(key, Presence.REQUIRED);
        if (value == null) {
            return null;
        }
        if (!value.isObject()) {
            refuse(key, "model_type", "must be an object");
            return null;
        }
        return new Fields(value, key.name(), errors);
    }

    @Nullable
    JsonNode array(Key key, Presence presence, int maxSize) {
        JsonNode value = value(key, presence);
        if (value == null) {
            return null;
        }
        if (!value.isArray()) {
            refuse(key, "list_type", "must be an array");
        } else if (value.isEmpty()) {
            refuse(key, "too_short", "must have at least 1 entry");
        } else if (value.size() > maxSize) {
            refuse(key, "too_long", "must have at most " + maxSize + " entries");
        } else {
            return value;
        }
        return null;
    }

    @Nullable
    String text(Key key, Presence presence, TextRule rule) {
        JsonNode value = value(key, presence);
        if (value == null) {
            return null;
        }
        if (!value.isString()) {
            refuse(key, "string_type", "must be a string");
            return null;
        }
        String text =
                presence == Presence.OPTIONAL_TRIMMED ? value.stringValue().strip() : value.stringValue();
        if (text.isEmpty() && (presence == Presence.OPTIONAL_OR_EMPTY || presence == Presence.OPTIONAL_TRIMMED)) {
            return null;
        }
        return passes(rule.check(key.name(), text)) ? text : null;
    }

    @Nullable
    Integer integer(Key key, Presence presence, int min, int max) {
        JsonNode value = value(key, presence);
        Long number = value == null ? null : wholeNumber(key, value);
        if (number == null || !passes(Integers.checkRange(key.name(), number, min, max))) {
            return null;
        }
        return number.intValue();
    }

    /** Only an absent key gives the default: {@code null} is no choice. */
    <E extends Enum<E>> E choice(Key key, Class<E> type, E fallback) {
        JsonNode value = key.in(object);
        if (value == null) {
            return fallback;
        }
        Optional<E> chosen = Choices.named(type, value.isString() ? value.stringValue() : null);
        if (chosen.isEmpty()) {
            refuse(Choices.refusal(key.name(), type));
        }
        return chosen.orElse(fallback);
    }

    @Nullable
    WrittenTime time(Key key, boolean utcOnly) {
        JsonNode value = value(key, Presence.REQUIRED);
        if (value == null) {
            return null;
        }
        if (!value.isString() && !value.isNumber()) {
            refuse(key, "datetime_type", "must be a timestamp");
            return null;
        }
        WrittenTime time = value.isString()
                ? WrittenTime.parse(value.stringValue())
                : WrittenTime.ofEpoch(value.numberValue().doubleValue());
        if (time == null) {
            refuse(WrittenTime.unreadable(key.name()));
        } else if (utcOnly && !time.isUtc()) {
            refuse(WrittenTime.notUtc(key.name()));
            return null;
        }
        return time;
    }

    void refuse(Key key, String code, String message) {
        refuse(FieldError.at(key.name(), code, message));
    }

    void refuse(FieldError error) {
        errors.add(parent == null ? error : error.under(parent));
    }

    private boolean passes(@Nullable FieldError error) {
        if (error != null) {
            refuse(error);
        }
        return error == null;
    }

    /** A required {@code null} is handed on, since clients expect it to be reported as the wrong type. */
    private @Nullable JsonNode value(Key key, Presence presence) {
        JsonNode value = key.in(object);
        if (presence != Presence.REQUIRED) {
            return value == null || value.isNull() ? null : value;
        }
        if (value == null) {
            refuse(key, "missing", "a value is needed");
        }
        return value;
    }

    private @Nullable Long wholeNumber(Key key, JsonNode value) {
        if (value.isNumber()) {
            // A double holds every 32-bit integer exactly, and the cast turns anything huge into a bound of long.
            double number = value.numberValue().doubleValue();
            if (number == Math.rint(number)) {
                return (long) number;
            }
            refuse(key, "int_from_float", "must be a whole number, without a fraction");
        } else if (value.isString()) {
            Long number = Integers.parse(value.stringValue());
            if (number != null) {
                return number;
            }
            refuse(Integers.unreadable(key.name()));
        } else if (value.isBoolean()) {
            return value.booleanValue() ? 1L : 0L;
        } else {
            refuse(key, "int_type", "must be a whole number");
        }
        return null;
    }
}
