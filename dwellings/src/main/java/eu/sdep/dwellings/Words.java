package eu.sdep.dwellings;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import com.ibm.icu.text.Transliterator;
import eu.sdep.events.Spelling;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text as runs of the letters a to z and runs of digits, whatever its script, case and accents. */
public final class Words {
    /** Far above any real word, and below what an index entry can hold. */
    private static final int LONGEST = 60;

    private static final Pattern RUN = Pattern.compile("[a-z]+|[0-9]+");
    private static final Pattern OTHER_SCRIPT = Pattern.compile("[\\p{L}\\p{M}]*[\\p{L}&&\\P{IsLatin}][\\p{L}\\p{M}]*");

    /** Each pair is a spelling and a shorter one that sounds the same. The order matters. */
    private static final List<String> SOUNDS = List.of(
            "ae", "a", "oe", "o", "ue", "u", "ou", "u", "sch", "sh", "kh", "h", "ch", "h", "gh", "g", "ph", "f", "tz",
            "c", "ts", "c", "ks", "x", "y", "i", "j", "i", "w", "v", "k", "c", "q", "c");

    private Words() {}

    /** ICU takes a second to start, so it is loaded when the first such word arrives. */
    private static final class Scripts {
        private static final Transliterator TO_LATIN = Transliterator.getInstance(
                "Greek-Latin/UNGEGN; Bulgarian-Latin/BGN; Any-Latin; [·] Remove; Latin-ASCII");
        private static final LoadingCache<String, String> KNOWN = Caffeine.newBuilder()
                .maximumSize(50_000)
                .executor(Runnable::run)
                .build(TO_LATIN::transliterate);
    }

    public static List<String> of(String text) {
        return runs(latin(text));
    }

    /** In lower case and without accents. Punctuation stays. The signs in {@code 2º} and {@code nº} become a degree sign. */
    static String latin(String text) {
        String plain =
                text.replace('º', '°').replace('ª', '°').replace("№", "n°").toLowerCase(Locale.ROOT);
        if (isAscii(plain)) {
            return plain;
        }
        plain = Normalizer.normalize(plain, Normalizer.Form.NFKC);
        if (hasOtherScript(plain)) {
            // Bulgaria writes ъ as a, where ICU writes u.
            plain = OTHER_SCRIPT
                    .matcher(plain.replace('ъ', 'а'))
                    .replaceAll(word -> Matcher.quoteReplacement(requireNonNull(Scripts.KNOWN.get(word.group()))));
        }
        var latin = new StringBuilder(plain.length());
        Spelling.decomposed(plain)
                .codePoints()
                .filter(each -> Character.getType(each) != Character.NON_SPACING_MARK
                        && Character.getType(each) != Character.FORMAT)
                .forEach(latin::appendCodePoint);
        return latin.toString();
    }

    static List<String> runs(String latin) {
        return RUN.matcher(latin)
                .results()
                .map(run -> run.group().substring(0, Math.min(run.group().length(), LONGEST)))
                .toList();
    }

    static boolean hasOtherScript(String text) {
        return text.codePoints()
                .anyMatch(each -> each > 'z'
                        && Character.isLetter(each)
                        && Character.UnicodeScript.of(each) != Character.UnicodeScript.LATIN);
    }

    public static boolean isNumber(String word) {
        return !word.isEmpty() && Character.isDigit(word.charAt(0));
    }

    static String withoutZeros(String number) {
        int first = 0;
        while (first < number.length() - 1 && number.charAt(first) == '0') {
            first++;
        }
        return number.substring(first);
    }

    /** Equal for the usual ways to write one word in Latin letters: Mühle and Muehle, Sofia and Sofiya, Agiou and Aghiou. */
    public static String sound(String word) {
        String plain = word;
        for (int pair = 0; pair < SOUNDS.size(); pair += 2) {
            plain = plain.replace(SOUNDS.get(pair), SOUNDS.get(pair + 1));
        }
        var single = new StringBuilder(plain.length());
        for (int at = 0; at < plain.length(); at++) {
            if (at == 0 || plain.charAt(at) != plain.charAt(at - 1) || Character.isDigit(plain.charAt(at))) {
                single.append(plain.charAt(at));
            }
        }
        return single.toString();
    }

    private static boolean isAscii(String text) {
        return text.chars().allMatch(each -> each <= '~');
    }
}
