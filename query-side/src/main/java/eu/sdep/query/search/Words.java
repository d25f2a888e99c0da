package eu.sdep.query.search;

import eu.sdep.events.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Text as search sees it: runs of the letters a to z, and runs of digits. */
public final class Words {

    /** Far above any real word, and below what an index entry can hold. */
    private static final int LONGEST = 60;

    private static final int ALPHABET = 26;

    private Words() {}

    public static List<String> of(String text) {
        List<String> words = new ArrayList<>();
        var word = new StringBuilder();
        for (char next : Spelling.decomposed(text).toCharArray()) {
            boolean digit = next >= '0' && next <= '9';
            if (digit || Character.isLetter(next)) {
                if (!word.isEmpty() && digit != Character.isDigit(word.charAt(0))) {
                    end(word, words);
                }
                append(next, word);
            } else if (Character.getType(next) != Character.NON_SPACING_MARK) {
                end(word, words);
            }
        }
        end(word, words);
        return words;
    }

    /** Every word that one wrong, missing, extra or swapped letter turns this one into. */
    static Set<String> typos(String word) {
        Set<String> typos = new HashSet<>();
        for (int at = 0; at <= word.length(); at++) {
            String before = word.substring(0, at);
            String rest = word.substring(Math.min(at + 1, word.length()));
            typos.add(before + rest);
            if (!rest.isEmpty()) {
                typos.add(before + rest.charAt(0) + word.charAt(at) + rest.substring(1));
            }
            for (char letter = 'a'; letter <= 'z'; letter++) {
                typos.add(before + letter + rest);
                typos.add(before + letter + word.substring(at));
            }
        }
        return typos;
    }

    /** Greek and Cyrillic get stand-ins, because what PostgreSQL takes for a letter depends on its locale. */
    private static void append(char letter, StringBuilder word) {
        word.append(letter <= 'z' ? letter : (char) ('a' + letter % ALPHABET));
    }

    private static void end(StringBuilder word, List<String> words) {
        if (!word.isEmpty()) {
            words.add(word.substring(0, Math.min(word.length(), LONGEST)));
            word.setLength(0);
        }
    }
}
