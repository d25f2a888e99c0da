package eu.sdep.api.input;

/** What holds for every text, whatever its field. */
public final class Texts {
    private Texts() {}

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
