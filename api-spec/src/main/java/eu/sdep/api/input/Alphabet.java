package eu.sdep.api.input;

import eu.sdep.api.error.FieldError;
import org.jspecify.annotations.Nullable;

/** The characters that a text may hold. Loops in place of patterns, because every field of every item comes here. */
public enum Alphabet {
    ANY("any character", null),
    LETTERS("letters", null),
    ALPHANUMERIC("the letters A-Z and a-z and digits, without spaces", "^[0-9A-Za-z]+$"),
    LOWER_CASE_ID("the lower-case letters a-z, digits and hyphens", Ids.V0_PATTERN),
    ID("the letters A-Z and a-z, digits and hyphens", Ids.V1_PATTERN),
    CLIENT_ID("the letters A-Z and a-z, digits, dots, underscores and hyphens", Ids.CLIENT_PATTERN);

    private final String description;
    private final @Nullable String pattern;

    Alphabet(String description, @Nullable String pattern) {
        this.description = description;
        this.pattern = pattern;
    }

    /** The same rule as a JSON Schema pattern, if one can say it that all tools understand. */
    public @Nullable String pattern(boolean mayBeEmpty) {
        return pattern != null && mayBeEmpty ? pattern.replace("+$", "*$") : pattern;
    }

    boolean spells(String text) {
        int index = 0;
        while (this != ANY && index < text.length()) {
            int codePoint = text.codePointAt(index);
            if (!has(codePoint)) {
                return false;
            }
            index += Character.charCount(codePoint);
        }
        return true;
    }

    FieldError refusal(String field) {
        String code = this == LETTERS ? "value_error" : "string_pattern_mismatch";
        return FieldError.at(field, code, "may hold only " + description);
    }

    private boolean has(int c) {
        boolean lowerCaseOrDigit = (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9');
        boolean alphanumeric = lowerCaseOrDigit || (c >= 'A' && c <= 'Z');
        return switch (this) {
            case ANY -> true;
            case LETTERS -> Character.isLetter(c);
            case ALPHANUMERIC -> alphanumeric;
            case LOWER_CASE_ID -> lowerCaseOrDigit || c == '-';
            case ID -> alphanumeric || c == '-';
            case CLIENT_ID -> alphanumeric || c == '-' || c == '.' || c == '_';
        };
    }
}
