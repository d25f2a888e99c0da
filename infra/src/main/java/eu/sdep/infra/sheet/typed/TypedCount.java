package eu.sdep.infra.sheet.typed;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A small count as people type it: {@code 3}, {@code 3,0}, {@code 2+1} or {@code 4 nights}. */
public final class TypedCount {
    private static final Pattern PART = Pattern.compile(" ?(\\d{1,4})(?:[.,]0{1,2})?(?: ?\\p{L}{1,15}\\.?)? ?");
    private static final int LONGEST = 60;

    private TypedCount() {}

    /** Null for all else. */
    public static @Nullable Integer parse(String typed) {
        if (typed.length() > LONGEST) {
            return null;
        }
        String[] parts = typed.split("\\+", -1);
        int sum = 0;
        for (String part : parts) {
            Matcher number = PART.matcher(part);
            // In "2 + 1 dog" not all are guests.
            if (!number.matches() || (parts.length > 1 && !isDigits(part.strip()))) {
                return null;
            }
            sum += Integer.parseInt(number.group(1));
        }
        return sum;
    }

    public static boolean isDigits(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) < '0' || text.charAt(index) > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }
}
