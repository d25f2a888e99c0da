package eu.sdep.infra.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.api.input.Choices;
import eu.sdep.api.input.Ids;
import eu.sdep.api.input.QueryParameter;
import eu.sdep.api.input.QueryValues;
import eu.sdep.api.input.TextRule;
import eu.sdep.api.v1.V1Parameters;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of a URL or a form, read as typed values; a bad one is a 400 that names it. The servlet's own
 * parameters mix the two, and would eat a JSON body that curl labelled as a form.
 */
public final class QueryString {

    private final Map<String, String> values = new LinkedHashMap<>();
    private final Set<String> repeated = new HashSet<>();

    private QueryString(String encoded) {
        for (String pair : encoded.split("&")) {
            if (!pair.isEmpty()) {
                int equals = pair.indexOf('=');
                String key = decode(equals < 0 ? pair : pair.substring(0, equals));
                if (values.put(key, equals < 0 ? "" : decode(pair.substring(equals + 1))) != null) {
                    repeated.add(key);
                }
            }
        }
    }

    public static QueryString of(HttpServletRequest request) {
        return parse(requireNonNullElse(request.getQueryString(), ""));
    }

    public static QueryString parse(String encoded) {
        return new QueryString(encoded);
    }

    /** So that a mistyped or repeated filter never widens a result. */
    void allowOnly(QueryParameter... allowed) {
        List<String> keys = Arrays.stream(allowed).map(QueryParameter::key).toList();
        for (String key : values.keySet()) {
            if (!keys.contains(key)) {
                String known = keys.isEmpty() ? "it takes none" : "it takes " + String.join(", ", keys);
                throw Refused.query(
                        FieldError.at(key, "extra_forbidden", "is not a parameter of this route; " + known));
            }
            if (repeated.contains(key)) {
                throw Refused.query(FieldError.at(key, "value_error", "is given more than once"));
            }
        }
    }

    /** A copy with one parameter set. */
    public QueryString with(String key, String value) {
        var copy = new QueryString("");
        copy.values.putAll(values);
        copy.values.put(key, value);
        return copy;
    }

    /** A copy without the parameters that a form sent empty. */
    public QueryString filledIn() {
        var copy = new QueryString("");
        copy.values.putAll(values);
        copy.values.values().removeIf(String::isBlank);
        return copy;
    }

    public String encoded() {
        return values.entrySet().stream()
                .map(pair -> URLEncoder.encode(pair.getKey(), UTF_8) + "=" + URLEncoder.encode(pair.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
    }

    public String orEmpty(String key) {
        return values.getOrDefault(key, "");
    }

    public @Nullable Long number(QueryParameter parameter) {
        String raw = values.get(parameter.key());
        return switch (parameter.kind()) {
            case LIMIT -> QueryValues.integer(parameter.key(), raw, 1, QueryParameter.MAX_LIMIT);
            case VERSION -> QueryValues.integer(parameter.key(), raw, 1, Integer.MAX_VALUE);
            default -> QueryValues.integer(parameter.key(), raw, 0, Long.MAX_VALUE);
        };
    }

    public long number(QueryParameter parameter, long fallback) {
        return requireNonNullElse(number(parameter), fallback);
    }

    /** The size of a page in the registry. */
    public int limit() {
        return (int) number(QueryParameter.LIMIT, QueryParameter.REGISTRY_LIMIT);
    }

    public @Nullable Long cursor() {
        return parsed(QueryParameter.CURSOR, "the 'next' of an earlier page", Long::valueOf);
    }

    /** Refuses each of these parameters that is given. A default passes, because generated clients always send it. */
    public void forbid(String why, QueryParameter... parameters) {
        for (QueryParameter parameter : parameters) {
            String given = values.get(parameter.key());
            Integer fallback = parameter.fallback();
            if (given != null && (fallback == null || !given.equals(fallback.toString()))) {
                throw refuse(parameter, "extra_forbidden", why);
            }
        }
    }

    public @Nullable String text(QueryParameter parameter) {
        String text = values.get(parameter.key());
        if (text == null) {
            return null;
        }
        if (text.isEmpty()) {
            throw refuse(parameter, "string_too_short", "must not be empty");
        }
        if (text.length() > QueryParameter.MAX_TEXT_LENGTH) {
            throw refuse(
                    parameter,
                    "string_too_long",
                    "must have at most " + QueryParameter.MAX_TEXT_LENGTH + " characters");
        }
        if (!TextRule.isStorable(text) || (parameter.kind() == QueryParameter.Kind.ID && !Ids.isClientId(text))) {
            throw refuse(parameter, "string_pattern_mismatch", "is too long or holds a character that it may not");
        }
        return text;
    }

    /** The parser refuses a value by throwing; {@code expected} then says what to send. */
    public <T> @Nullable T parsed(QueryParameter parameter, String expected, Function<String, T> parser) {
        String text = text(parameter);
        try {
            return text == null ? null : parser.apply(text);
        } catch (IllegalArgumentException | DateTimeException refused) {
            throw refuse(
                    parameter, "value_error", "must be " + expected + QueryValues.plusHint(orEmpty(parameter.key())));
        }
    }

    public <E extends Enum<E>> @Nullable E choice(QueryParameter parameter, Class<E> type) {
        String text = text(parameter);
        return text == null
                ? null
                : Choices.named(type, text).orElseThrow(() -> Refused.query(Choices.refusal(parameter.key(), type)));
    }

    /** A list with commas; empty when the parameter is absent or empty. */
    public <E extends Enum<E>> Set<E> choices(QueryParameter parameter, Class<E> type) {
        Set<E> chosen = EnumSet.noneOf(type);
        if (!orEmpty(parameter.key()).isEmpty()) {
            for (String name : requireNonNull(text(parameter)).split(",", -1)) {
                chosen.add(Choices.named(type, name.strip())
                        .orElseThrow(() -> Refused.query(Choices.refusal(parameter.key(), type))));
            }
        }
        return chosen;
    }

    public @Nullable Boolean flag(QueryParameter parameter) {
        return parsed(parameter, "true or false", text -> switch (text) {
            case "true" -> true;
            case "false" -> false;
            default -> throw new IllegalArgumentException();
        });
    }

    public @Nullable YearMonth month(QueryParameter parameter) {
        return parsed(
                parameter, "a month such as 2026-04", text -> YearMonth.parse(text.matches("[1-9].{6}") ? text : ""));
    }

    public @Nullable String v1Id(QueryParameter parameter) {
        return V1Parameters.id(parameter.key(), values.get(parameter.key()));
    }

    public @Nullable Instant v1Time(QueryParameter parameter) {
        String raw = values.get(parameter.key());
        return raw == null ? null : QueryValues.utcTime(parameter.key(), raw);
    }

    public @Nullable Instant time(QueryParameter parameter) {
        return parsed(parameter, "a time with an offset, such as 2026-05-01T10:00:00Z", QueryString::parseTime);
    }

    /** A plus sign that was not escaped arrives as a space. */
    public static Instant parseTime(String text) {
        OffsetDateTime time = OffsetDateTime.parse(text.replace(' ', '+'));
        if (time.getYear() < 1 || time.getYear() > 9999) {
            throw new DateTimeException("The year has not four digits");
        }
        return time.toInstant().truncatedTo(ChronoUnit.MICROS);
    }

    private static Refused refuse(QueryParameter parameter, String code, String message) {
        return Refused.query(FieldError.at(parameter.key(), code, message));
    }

    /** A stray percent sign stands for itself, as in the reference. */
    private static String decode(String encoded) {
        try {
            return URLDecoder.decode(encoded, UTF_8);
        } catch (IllegalArgumentException strayPercent) {
            return encoded;
        }
    }
}
