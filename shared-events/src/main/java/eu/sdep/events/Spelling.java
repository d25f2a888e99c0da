package eu.sdep.events;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;

/** Lets text match whatever its case, accents, spacing and punctuation. */
public final class Spelling {
    /** Letters that Unicode does not take apart. */
    private static final Map<Character, String> PLAIN = Map.of(
            'ß', "ss", 'æ', "ae", 'œ', "oe", 'ø', "o", 'ł', "l", 'đ', "d", 'ħ', "h", 'ı', "i", 'þ', "th", 'ς', "σ");

    private Spelling() {}

    /** Only the letters and digits, in lower case: {@code "0363 AB-12"} becomes {@code "0363ab12"}. */
    public static String key(String text) {
        var key = new StringBuilder(text.length());
        String plain = decomposed(text);
        for (int at = 0; at < plain.length(); at += Character.charCount(plain.codePointAt(at))) {
            if (Character.isLetterOrDigit(plain.codePointAt(at))) {
                key.appendCodePoint(plain.codePointAt(at));
            }
        }
        return key.toString();
    }

    /** In lower case, with each accent apart from its letter. */
    public static String decomposed(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        for (int at = 0; at < lower.length(); at++) {
            if (lower.charAt(at) > '~') {
                return withPlainLetters(
                        Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT));
            }
        }
        return lower;
    }

    private static String withPlainLetters(String text) {
        var plain = new StringBuilder(text.length());
        text.chars().forEach(letter -> plain.append(PLAIN.getOrDefault((char) letter, String.valueOf((char) letter))));
        return plain.toString();
    }
}
