package eu.sdep.events;

import java.text.Normalizer;

/** Lets text match whatever its case, accents, spacing and punctuation. */
public final class Spelling {
    private Spelling() {}

    /** Only the letters and digits, in lower case: {@code "0363 AB-12"} becomes {@code "0363ab12"}. */
    public static String key(String text) {
        var key = new StringBuilder(text.length());
        Normalizer.normalize(text, Normalizer.Form.NFKD)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .map(Character::toLowerCase)
                .forEach(key::appendCodePoint);
        return key.toString();
    }
}
