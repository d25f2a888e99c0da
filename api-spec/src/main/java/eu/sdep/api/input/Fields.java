package eu.sdep.api.input;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.input.Field.Blank;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Reads the fields of one JSON object by the rules that its {@link RequestType} declares. A field that is wrong reads
 * as null and leaves its error in a shared list.
 */
public final class Fields {
    private final RequestType type;
    private final JsonNode object;
    private final @Nullable String parent;
    private final List<FieldError> errors;

    public Fields(RequestType type, JsonNode object, List<FieldError> errors) {
        this(type, object, null, errors);
    }

    private Fields(RequestType type, JsonNode object, @Nullable String parent, List<FieldError> errors) {
        this.type = type;
        this.object = object;
        this.parent = parent;
        this.errors = errors;
    }

    boolean declares(String name) {
        return type.has(name);
    }

    public @Nullable Fields object(String name) {
        FieldRule rule = type.field(name);
        JsonNode value = value(rule);
        if (value == null) {
            return null;
        }
        if (!value.isObject()) {
            refuse(name, "model_type", "must be an object");
            return null;
        }
        return new Fields(requireNonNull(rule.nested()), value, name, errors);
    }

    public @Nullable JsonNode array(String name) {
        FieldRule rule = type.field(name);
        JsonNode value = value(rule);
        if (value == null) {
            return null;
        }
        if (!value.isArray()) {
            refuse(name, "list_type", "must be an array");
        } else if (value.size() < rule.min()) {
            refuse(name, "too_short", "must have at least " + rule.min() + (rule.min() == 1 ? " entry" : " entries"));
        } else if (value.size() > rule.max()) {
            refuse(name, "too_long", "must have at most " + rule.max() + " entries");
        } else {
            return value;
        }
        return null;
    }

    public @Nullable String text(String name) {
        FieldRule rule = type.field(name);
        JsonNode value = value(rule);
        if (value == null) {
            return null;
        }
        if (!value.isString()) {
            refuse(name, "string_type", "must be a string");
            return null;
        }
        String text =
                rule.blank() == Blank.ABSENT_IF_BLANK ? value.stringValue().strip() : value.stringValue();
        if (text.isEmpty() && rule.blank() != Blank.IS_TEXT && !rule.required()) {
            return null;
        }
        return passes(rule.text().check(name, text)) ? text : null;
    }

    public @Nullable Integer integer(String name) {
        FieldRule rule = type.field(name);
        JsonNode value = value(rule);
        Long number = value == null ? null : wholeNumber(name, value);
        if (number == null || !passes(Integers.checkRange(name, number, rule.min(), rule.max()))) {
            return null;
        }
        return number.intValue();
    }

    /** Only JSON's own {@code true} and {@code false}. */
    public @Nullable Boolean bool(String name) {
        JsonNode value = value(type.field(name));
        if (value != null && !value.isBoolean()) {
            refuse(name, "bool_type", "must be true or false");
            return null;
        }
        return value == null ? null : value.booleanValue();
    }

    public @Nullable LocalDate day(String name) {
        JsonNode value = value(type.field(name));
        if (value == null) {
            return null;
        }
        try {
            String text = value.stringValue("");
            return LocalDate.parse(text.startsWith("19") || text.compareTo("2") > 0 ? text : "");
        } catch (DateTimeException noDay) {
            refuse(name, "date_type", "must be a day that exists, from 1900 on, such as 2026-05-04");
            return null;
        }
    }

    /** For a request in which a mistyped field must not pass for one that was left out. */
    public void refuseUnknown() {
        object.propertyNames().stream()
                .filter(key -> !type.has(key)
                        && type.names().stream()
                                .noneMatch(name -> type.field(name).alias().equals(key)))
                .findFirst()
                .ifPresent(key -> refuse(new FieldError(
                        // A key that is no word may be a value in the wrong place, and values are never repeated.
                        key.matches("[A-Za-z_]{1,64}") ? List.of(key) : List.of(),
                        "extra_forbidden",
                        "unknown field; the only ones are " + String.join(", ", type.names()))));
    }

    /** Only an absent key gives the fallback: {@code null} is no choice. */
    public <E extends Enum<E>> @Nullable E choice(String name, Class<E> choices) {
        FieldRule rule = type.field(name);
        JsonNode value = rule.in(object);
        String sent = value != null && value.isString() ? value.stringValue() : null;
        Optional<E> chosen = Choices.named(choices, value == null ? rule.fallback() : sent);
        if (chosen.isEmpty()) {
            refuse(Choices.refusal(name, choices));
        }
        return chosen.orElse(null);
    }

    @Nullable
    WrittenTime time(String name, boolean utcOnly) {
        JsonNode value = value(type.field(name));
        if (value == null) {
            return null;
        }
        if (!value.isString() && !value.isNumber()) {
            refuse(name, "datetime_type", "must be a timestamp");
            return null;
        }
        WrittenTime time = value.isString()
                ? WrittenTime.parse(value.stringValue())
                : WrittenTime.ofEpoch(value.numberValue().doubleValue());
        if (time == null) {
            refuse(WrittenTime.unreadable(name));
        } else if (utcOnly && !time.isUtc()) {
            refuse(WrittenTime.notUtc(name));
            return null;
        }
        return time;
    }

    public void refuse(String name, String code, String message) {
        refuse(FieldError.at(name, code, message));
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
    private @Nullable JsonNode value(FieldRule rule) {
        JsonNode value = rule.in(object);
        if (!rule.required()) {
            return value == null || value.isNull() ? null : value;
        }
        if (value == null) {
            refuse(rule.name(), "missing", "a value is needed");
        }
        return value;
    }

    private @Nullable Long wholeNumber(String name, JsonNode value) {
        if (value.isNumber()) {
            // A double holds every 32-bit integer exactly, and the cast turns anything huge into a bound of long.
            double number = value.numberValue().doubleValue();
            if (number == Math.rint(number)) {
                return (long) number;
            }
            refuse(name, "int_from_float", "must be a whole number, without a fraction");
        } else if (value.isString()) {
            Long number = Integers.parse(value.stringValue());
            if (number != null) {
                return number;
            }
            refuse(Integers.unreadable(name));
        } else if (value.isBoolean()) {
            return value.booleanValue() ? 1L : 0L;
        } else {
            refuse(name, "int_type", "must be a whole number");
        }
        return null;
    }
}
