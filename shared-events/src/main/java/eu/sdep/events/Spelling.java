package eu.sdep.events;

import java.text.Normalizer;

/** Lets text match whatever its case, accents, spacing and punctuation. */
public final class Spelling {
    private Spelling() {}

    /** Only the letters and digits, in lower case: {@code "0363 AB-12"} becomes {@code "0363ab12"}. */
    public static String key(String text) {
        var key = new StringBuilder(text.length());
        String plain = decomposed(text);
        for (int at = 0; at < plain.length(); at += Character.charCount(plain.codePointAt(at))) {
            if (Character.isLetterOrDigit(plain.codePointAt(at))) {
                key.appendCodePoint(Character.toLowerCase(plain.codePointAt(at)));
            }
        }
        return key.toString();
    }

    /** With each accent apart from its letter. */
    public static String decomposed(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) > '~') {
                return Normalizer.normalize(text, Normalizer.Form.NFKD);
            }
        }
        return text;
    }
}
