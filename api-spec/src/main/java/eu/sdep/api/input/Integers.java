package eu.sdep.api.input;

import eu.sdep.api.error.FieldError;
import org.jspecify.annotations.Nullable;

/** Whole numbers as clients write them, in a body or in a query. */
final class Integers {
    private Integers() {}

    /** Takes {@code 3}, {@code +3} and {@code 3.0}. A number beyond 64 bits becomes the nearest that fits. */
    static @Nullable Long parse(String written) {
        String text = written.strip();
        boolean negative = text.startsWith("-");
        int start = negative || text.startsWith("+") ? 1 : 0;
        int index = start;
        long value = 0;
        while (index < text.length() && isDigit(text.charAt(index))) {
            int digit = text.charAt(index++) - '0';
            value = value > (Long.MAX_VALUE - digit) / 10 ? Long.MAX_VALUE : value * 10 + digit;
        }
        if (index == start || !isZeroFraction(text, index)) {
            return null;
        }
        return negative ? -value : value;
    }

    static FieldError unreadable(String field) {
        return FieldError.at(field, "int_parsing", "must be a whole number");
    }

    static @Nullable FieldError checkRange(String field, long value, long min, long max) {
        if (value < min) {
            return FieldError.at(field, "greater_than_equal", "must be at least " + min);
        }
        return value > max ? FieldError.at(field, "less_than_equal", "must be at most " + max) : null;
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isZeroFraction(String text, int from) {
        return from == text.length()
                || (text.charAt(from) == '.' && text.chars().skip(from + 1L).allMatch(c -> c == '0'));
    }
}
