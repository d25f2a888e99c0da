package eu.sdep.infra.sheet.typed;

import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A time of day as people type it. */
public record TypedClock(LocalTime time, @Nullable ZoneOffset offset) {
    private static final int LONGEST = 40;
    private static final Pattern FORM = Pattern.compile(
            "(\\d\\d?)(?:[:.hu](\\d\\d)(?:[:.](\\d\\d)(?:[.,](\\d{1,9}))?)?)? ?(?:([ap])\\.?m\\.?|(h|u|uhr|uur)\\.?)? ?(z|utc|gmt)?([+-]\\d\\d(?::?\\d\\d)?)?");
    private static final Pattern WINDOW =
            Pattern.compile("(\\d\\d?(?:[:.h]\\d\\d)?) ?[-–] ?\\d\\d?(?:[:.h]\\d\\d)?(?: ?(?![ap]m)\\p{L}+)?");

    private static final Pattern LATE_END = Pattern.compile("[-–] ?[12]\\d[:.h]");

    /** A cell of its own: a time, the start of a window such as {@code 15:00 - 16:00}, or the time of a date. Null for all else. */
    public static @Nullable TypedClock ofCell(String typed) {
        TypedTime date = TypedTime.parse(typed);
        if (date != null && date.time() != null) {
            return new TypedClock(date.time(), date.offset());
        }
        if (typed.length() > LONGEST) {
            return null;
        }
        String text = WordFile.plain(typed);
        Matcher window = WINDOW.matcher(text);
        text = window.matches() ? window.group(1) : TypedTime.withoutFillers(text);
        return parse(text.length() <= 2 ? text + "h" : text);
    }

    /** In "15:00-16:00" the second time would pass for an offset. No booking system is that far west. */
    static @Nullable TypedClock afterDate(String text) {
        Matcher window = WINDOW.matcher(text);
        return parse(window.matches() && LATE_END.matcher(text).find() ? window.group(1) : text);
    }

    /** @param text in lower case */
    static @Nullable TypedClock parse(String text) {
        Matcher clock = FORM.matcher(text);
        if (!clock.matches() || (clock.group(2) == null && clock.group(5) == null && clock.group(6) == null)) {
            return null;
        }
        int hour = TypedTime.number(clock, 1);
        if (clock.group(5) != null) {
            if (hour < 1 || hour > 12) {
                return null;
            }
            hour = hour % 12 + (clock.group(5).equals("p") ? 12 : 0);
        }
        int nanos = clock.group(4) == null ? 0 : Integer.parseInt((clock.group(4) + "00000000").substring(0, 9));
        try {
            ZoneOffset offset = clock.group(8) != null
                    ? ZoneOffset.of(clock.group(8))
                    : clock.group(7) != null ? ZoneOffset.UTC : null;
            return new TypedClock(
                    LocalTime.of(hour, TypedTime.number(clock, 2), TypedTime.number(clock, 3), nanos), offset);
        } catch (DateTimeException noSuchTime) {
            return null;
        }
    }
}
