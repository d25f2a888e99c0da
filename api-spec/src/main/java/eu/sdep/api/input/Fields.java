package eu.sdep.api.input;

import static java.util.Objects.requireNonNull;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.Field.Blank;
import java.io.InputStream;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Reads the fields of one JSON object by the rules that its {@link RequestType} declares. A field that is wrong reads
 * as null and leaves its error in a shared list.
 */
public final class Fields {
    private static final Set<String> TRUE = Set.of("1", "on", "t", "true", "y", "yes");
    private static final Set<String> FALSE = Set.of("0", "off", "f", "false", "n", "no");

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

    /** For a body that is one object, and in which an unknown field is refused. End with {@link #requireValid}. */
    public static Fields ofBody(RequestType type, InputStream body) {
        var fields = new Fields(type, JsonBodies.readObject(body), new ArrayList<>());
        fields.refuseUnknown();
        return fields;
    }

    /** The whole of a body whose only field is a text. */
    public static String onlyText(Class<?> request, InputStream body) {
        RequestType type = RequestType.of(request);
        Fields fields = ofBody(type, body);
        String text = fields.text(type.names().get(0));
        fields.requireValid();
        return requireNonNull(text);
    }

    /** Refuses the request with all errors so far. */
    public void requireValid() {
        if (!errors.isEmpty()) {
            throw Refused.body(errors);
        }
    }

    /** Whether the key was sent, even with null. */
    public boolean has(String name) {
        return type.field(name).in(object) != null;
    }

    /** For an answer to repeat, so a text that UTF-8 cannot carry is left out. */
    public @Nullable String asSent(String name) {
        JsonNode value = type.field(name).in(object);
        return value != null && value.isString() && TextRule.isStorable(value.stringValue())
                ? value.stringValue()
                : null;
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

    /** Leaves out the entries that are wrong. */
    public List<String> texts(String name, TextRule rule) {
        List<String> texts = new ArrayList<>();
        List<JsonNode> entries = entries(name);
        for (int index = 0; index < entries.size(); index++) {
            JsonNode entry = entries.get(index);
            FieldError error = entry.isString()
                    ? rule.check(Integer.toString(index), entry.stringValue())
                    : FieldError.at(Integer.toString(index), "string_type", "must be a string");
            if (passes(error == null ? null : error.under(name))) {
                texts.add(entry.stringValue());
            }
        }
        return texts;
    }

    /** A list without repeats. */
    public <E extends Enum<E>> List<E> choices(String name, Class<E> choices) {
        List<E> chosen = new ArrayList<>();
        List<JsonNode> entries = entries(name);
        for (int index = 0; index < entries.size(); index++) {
            FieldError unknown =
                    Choices.refusal(Integer.toString(index), choices).under(name);
            Choices.named(choices, entries.get(index).stringValue(""))
                    .ifPresentOrElse(chosen::add, () -> refuse(unknown));
        }
        if (Set.copyOf(chosen).size() < chosen.size()) {
            refuse(name, "value_error", "must not repeat an entry");
        }
        return List.copyOf(chosen);
    }

    private List<JsonNode> entries(String name) {
        JsonNode array = array(name);
        return array == null ? List.of() : array.valueStream().toList();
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

    /** Also 0, 1 and texts such as {@code "no"}, as the reference takes them. */
    public @Nullable Boolean looseBool(String name) {
        JsonNode value = value(type.field(name));
        if (value == null) {
            return null;
        }
        if (value.isNull() || !value.isValueNode()) {
            return bool(name);
        }
        String text = value.isNumber()
                ? value.asString().replaceFirst("\\.0$", "")
                : value.asString().toLowerCase(Locale.ROOT);
        if (!TRUE.contains(text) && !FALSE.contains(text)) {
            refuse(name, "bool_parsing", "must be true or false");
            return null;
        }
        return TRUE.contains(text);
    }

    /** A time that states its offset. */
    public @Nullable Instant instant(String name, boolean utcOnly) {
        WrittenTime time = time(name, utcOnly);
        if (time != null && time.offsetSeconds() == null) {
            refuse(name, "timezone_aware", "must have a time and an offset, such as 2026-05-01T10:00:00Z");
            return null;
        }
        return time == null ? null : time.instant();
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
        } else if (time.isMistakenNumber()) {
            refuse(WrittenTime.mistakenNumber(name));
            return null;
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
