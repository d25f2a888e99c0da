package eu.sdep.console.page;

import jakarta.servlet.http.HttpServletRequest;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The console's text in one language, and its way of writing numbers and times. */
public record Language(Locale locale, ZoneId zone) {
    private static final List<Locale> LANGUAGES = List.of(Locale.UK, Locale.forLanguageTag("nl"));
    private static final Pattern PLACE = Pattern.compile("\\{(\\d)}");

    /** The first of the browser's languages that we have, or else English. */
    static Language of(HttpServletRequest request, ZoneId zone) {
        Locale chosen = Collections.list(request.getLocales()).stream()
                .flatMap(wanted ->
                        LANGUAGES.stream().filter(ours -> ours.getLanguage().equals(wanted.getLanguage())))
                .findFirst()
                .orElse(Locale.UK);
        return new Language(chosen, zone);
    }

    String text(String key, Object... values) {
        return PLACE.matcher(bundle().getString(key))
                .replaceAll(
                        place -> Matcher.quoteReplacement(String.valueOf(values[Integer.parseInt(place.group(1))])));
    }

    public boolean has(String key) {
        return bundle().containsKey(key);
    }

    String number(Number number) {
        return NumberFormat.getNumberInstance(locale).format(number);
    }

    public String time(Instant time) {
        return format("d MMM uuuu, HH:mm", time.atZone(zone));
    }

    /** For a time as the API writes it. */
    public String time(String time) {
        return time(Instant.parse(time));
    }

    public String day(Instant time) {
        return format("d MMM uuuu", time.atZone(zone));
    }

    public String format(String pattern, TemporalAccessor time) {
        return DateTimeFormatter.ofPattern(pattern, locale).format(time);
    }

    private ResourceBundle bundle() {
        return ResourceBundle.getBundle(
                "console.messages",
                locale,
                ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
    }

    /** For names that may have no message, such as a new rule or a new kind of event. */
    public String textOr(String key, String fallback) {
        return has(key) ? text(key) : fallback;
    }
}
