package eu.sdep.api.input;

import eu.sdep.api.error.FieldError;
import org.jspecify.annotations.Nullable;

/** The length of a text in code points, and the characters that it may hold. */
public record TextRule(int min, int max, Alphabet alphabet) {
    public static final TextRule V0_ID = new TextRule(1, Ids.MAX_LENGTH, Alphabet.LOWER_CASE_ID);
    public static final TextRule V1_ID = new TextRule(1, Ids.MAX_LENGTH, Alphabet.ID);
    public static final TextRule CLIENT_ID = new TextRule(1, Ids.MAX_LENGTH, Alphabet.CLIENT_ID);
    public static final TextRule NAME = ofLength(0, 64);

    public static TextRule ofLength(int min, int max) {
        return new TextRule(min, max, Alphabet.ANY);
    }

    boolean admits(String text) {
        return check("", text) == null;
    }

    /** The first thing wrong with the text, if any. Length comes before characters, as clients expect. */
    public @Nullable FieldError check(String field, String text) {
        if (!isStorable(text)) {
            return FieldError.at(field, "value_error", "must not hold a NUL character or half a surrogate pair");
        }
        int length = text.codePointCount(0, text.length());
        if (length < min) {
            return FieldError.at(field, "string_too_short", "must have " + min + " to " + max + " characters");
        }
        if (length > max) {
            return FieldError.at(field, "string_too_long", "must have at most " + max + " characters");
        }
        return alphabet.spells(text) ? null : alphabet.refusal(field);
    }

    /** PostgreSQL refuses NUL, and UTF-8 has no form for half a surrogate pair. */
    public static boolean isStorable(String text) {
        int index = 0;
        while (index < text.length()) {
            int codePoint = text.codePointAt(index);
            if (codePoint == 0 || (codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE)) {
                return false;
            }
            index += Character.charCount(codePoint);
        }
        return true;
    }
}
