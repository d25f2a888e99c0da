package eu.sdep.api.input;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Writes timestamps as every face shows them. */
public final class Timestamps {
    private static final int LONGEST = "2026-05-01T10:00:00.120000Z".length();

    private Timestamps() {}

    /** UTC with {@code Z}: no fraction when it is zero, else exactly six digits. For the years 1 to 9999. */
    public static String format(Instant instant) {
        LocalDateTime time = LocalDateTime.ofEpochSecond(instant.getEpochSecond(), 0, ZoneOffset.UTC);
        StringBuilder text = new StringBuilder(LONGEST);
        pad(text, time.getYear(), 1000).append('-');
        pad(text, time.getMonthValue(), 10).append('-');
        pad(text, time.getDayOfMonth(), 10).append('T');
        pad(text, time.getHour(), 10).append(':');
        pad(text, time.getMinute(), 10).append(':');
        pad(text, time.getSecond(), 10);
        int micros = instant.getNano() / 1000;
        if (micros != 0) {
            pad(text.append('.'), micros, 100_000);
        }
        return text.append('Z').toString();
    }

    /** Reads what we wrote, several times faster than the JDK does. */
    public static Instant parse(String text) {
        WrittenTime time = WrittenTime.parse(text);
        return time != null && time.isUtc() ? time.instant() : Instant.parse(text);
    }

    public static @Nullable String formatOrNull(@Nullable Instant instant) {
        return instant == null ? null : format(instant);
    }

    private static StringBuilder pad(StringBuilder text, int value, int highestPlace) {
        for (int place = highestPlace; place > 1 && value < place; place /= 10) {
            text.append('0');
        }
        return text.append(value);
    }
}
