package eu.sdep.formats.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The Windows code pages of the EU, each with the letters beyond ASCII of its languages. A page is ruled out by a word
 * that none of its languages could spell. A statistical detector always guesses; this one reports doubt.
 */
enum CodePage {
    WESTERN(1252, "àâæçéèêëîïôœùûüÿ äöüßé áéíóúüñ àáâãçéêíóôõú àèéìíòóùú àçèéíïòóúü áéèëïíóöúü åäöéšž æøåé"),
    CENTRAL(1250, "ąćęłńóśźż áčďéěíňóřšťúůýž áäčďéíĺľňóôŕšťúýž áéíóöőúüű ăâîşţ čćđšž äöüß"),
    BALTIC(1257, "ąčęėįšųūž āčēģīķļņšūž äöõüšž"),
    TURKISH(1254, "âçğıİîöşûü"),
    GREEK(1253, "αβγδεζηθικλμνξοπρςστυφχψωάέήίόύώϊϋΐΰ"),
    CYRILLIC(1251, "абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґ");

    private static final int LONGEST_WORD = 100;
    private static final int WORDS_REMEMBERED = 50_000;
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\u00A0’´–—·]|^[‘“„«¿¡€№]+|[‘“”»…°ºª²€®™©]+$|^m³$");

    /** Letter sequences that no language has. They appear when text is read in the wrong code page. */
    private static final Pattern NEVER_WRITTEN = Pattern.compile(
            "\\p{Ll}[\\p{Lu}&&[^A-Z]]|[ńśź][aeiou]|ăo|(?:^|[aeiou])[ŕĺ]|ŕ$|čg|ς.|.σ$|^[α-ωΑ-Ω][α-ω]{5,}$|^[À-ſ]{5,}$|[a-zA-Z][Ά-ӿ]|[Ά-ӿ][a-zA-Z]");

    private final Charset charset;
    private final List<String> alphabets;

    CodePage(int number, String alphabets) {
        this.charset = Charset.forName("windows-" + number);
        this.alphabets = List.of(alphabets.split(" "));
    }

    /** Succeeds when all the code pages that remain possible give the same text. */
    static Charset detect(InputStream file) throws IOException {
        Set<CodePage> possible = EnumSet.allOf(CodePage.class);
        Set<String> seen = new HashSet<>();
        boolean[] used = new boolean[256];
        byte[] block = new byte[1 << 16];
        byte[] word = new byte[LONGEST_WORD];
        int length = 0;
        boolean beyondAscii = false;
        for (int count = 0; count >= 0 && !possible.isEmpty(); ) {
            count = file.read(block);
            for (int index = 0; index < Math.abs(count); index++) {
                byte next = count < 0 ? (byte) ' ' : block[index];
                used[next & 0xFF] = true;
                if (next < 0 || Character.isLetter(next)) {
                    if (length < LONGEST_WORD) {
                        word[length++] = next;
                        beyondAscii |= next < 0;
                    }
                    continue;
                }
                if (beyondAscii && seen.add(new String(word, 0, length, StandardCharsets.ISO_8859_1))) {
                    byte[] bytes = Arrays.copyOf(word, length);
                    possible.removeIf(page -> !page.spells(bytes));
                    if (seen.size() == WORDS_REMEMBERED) {
                        seen.clear();
                    }
                }
                length = 0;
                beyondAscii = false;
            }
        }
        if (possible.stream().map(page -> page.reading(used)).distinct().count() != 1) {
            throw doubt(possible);
        }
        return possible.iterator().next().charset;
    }

    private String reading(boolean[] used) {
        byte[] bytes = new byte[used.length];
        for (int value = 0; value < used.length; value++) {
            bytes[value] = used[value] ? (byte) value : 0;
        }
        return new String(bytes, charset);
    }

    private boolean spells(byte[] bytes) {
        String text = new String(bytes, charset);
        return text.indexOf(0xFFFD) < 0 && BETWEEN_WORDS.splitAsStream(text).allMatch(this::isWord);
    }

    private boolean isWord(String word) {
        if (word.chars().noneMatch(Character::isLetter)) {
            return true;
        }
        return !NEVER_WRITTEN.matcher(word).find()
                && alphabets.stream()
                        .anyMatch(alphabet -> word.chars()
                                .allMatch(c -> c < 128
                                        || alphabet.indexOf(c) >= 0
                                        || alphabet.indexOf(Character.toLowerCase(c)) >= 0));
    }

    private static UnreadableSheet doubt(Set<CodePage> possible) {
        String names = (possible.isEmpty() ? EnumSet.allOf(CodePage.class) : possible)
                .stream()
                        .map(page -> page.charset.name() + " (" + page.name().toLowerCase(Locale.ROOT) + ")")
                        .collect(Collectors.joining(", "));
        return new UnreadableSheet(
                "ambiguous-encoding",
                "The file is not UTF-8, and its text does not settle its encoding. Save it as CSV UTF-8 or XLSX, or give the option encoding, such as "
                        + names + ".");
    }
}
