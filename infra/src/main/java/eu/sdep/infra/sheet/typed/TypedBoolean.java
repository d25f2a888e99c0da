package eu.sdep.infra.sheet.typed;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Yes and no as people and spreadsheets write them in the languages of the EU. No word means both. */
public final class TypedBoolean {
    private static final Set<String> YES = words(
            "1 true yes y ja j jā jah joo kyllä oui si sí sì sim da да ano áno tak taip igen iva ναι sea tá waar wahr vrai verdadero vero verdadeiro prawda pravda sand sant tosi igaz");
    private static final Set<String> NO = words(
            "0 false no n nee nein nej ne nē nie ei non não nao nu не nem le όχι níl onwaar falsch faux falso fałsz nepravda falsk falskt epätosi hamis");

    private TypedBoolean() {}

    /** Null if the text is neither. */
    public static @Nullable Boolean parse(String typed) {
        String word = Normalizer.normalize(typed, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
        return YES.contains(word) || NO.contains(word) ? YES.contains(word) : null;
    }

    /** Also a tick, a cross or a dash. */
    public static @Nullable Boolean parseMark(String typed) {
        if (typed.length() == 1 && "xX✓✔√-–".contains(typed)) {
            return !"-–".contains(typed);
        }
        if (typed.equalsIgnoreCase("n/a") || typed.equalsIgnoreCase("none")) {
            return false;
        }
        return typed.isEmpty() ? null : parse(typed);
    }

    private static Set<String> words(String list) {
        return Set.of(list.split(" "));
    }
}
