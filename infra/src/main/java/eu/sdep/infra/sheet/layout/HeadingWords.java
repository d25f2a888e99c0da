package eu.sdep.infra.sheet.layout;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import eu.sdep.events.Spelling;
import eu.sdep.infra.sheet.typed.WordFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes a heading apart into the words of {@code heading-words.txt}, also where they are written as one. */
final class HeadingWords {
    static final String ANY_LANGUAGE = "any";
    private static final String FILLER = "filler";
    static final int LONGEST_HEADING = 80;
    private static final int LONGEST_WORD = 28;
    private static final int LONGEST_ENDING = 3;
    private static final int MOST_WORDS = 5;
    private static final int MOST_STEPS = 200;
    private static final int SHORTEST_CUT = 3;
    private static final Pattern CAMEL_CASE = Pattern.compile("(?<=[a-z])(?=[A-Z])");
    private static final Pattern BEFORE_A_DOT = Pattern.compile("\\p{L}++\\.");
    private static final Set<String> OF_A_PERSON = Set.of("guest", "person", "contact");

    /** @param words what the words mean, sorted, such as {@code arrival date} */
    record Phrase(String language, String words) {}

    private record Word(String language, String meaning, boolean isStem) {}

    private static final Map<String, List<Word>> WORDS = words();

    /** The words, and their starts. */
    private static final Map<String, List<Word>> CUT_SHORT = cutShort();

    private final String letters;
    private final Set<String> beforeADot;
    private final Set<Integer> ends = new HashSet<>(Set.of(0));
    private final Set<Phrase> phrases = new HashSet<>();

    /** A place with the same words before it is searched only once. */
    private final Set<String> visited = new HashSet<>();

    private HeadingWords(String heading) {
        List<String> words =
                WordFile.words(CAMEL_CASE.matcher(heading.replace("#", " no ")).replaceAll(" "));
        beforeADot = BEFORE_A_DOT
                .matcher(heading)
                .results()
                .map(word -> Spelling.key(word.group()))
                .collect(toSet());
        letters = String.join("", words);
        int end = 0;
        for (String word : words) {
            end += word.length();
            ends.add(end);
        }
    }

    /** Each way to read the whole heading. */
    static Set<Phrase> of(String heading) {
        if (heading.length() > LONGEST_HEADING) {
            return Set.of();
        }
        var search = new HeadingWords(heading);
        search.from(0, ANY_LANGUAGE, List.of());
        return search.phrases;
    }

    /** Whether it is "Name", or has a word such as guest, customer or phone. */
    static boolean isAboutAPerson(String heading, Set<Phrase> phrases) {
        if (phrases.isEmpty()) {
            return heading.length() <= LONGEST_HEADING
                    && WordFile.words(heading).stream()
                            .flatMap(word -> of(word).stream())
                            .anyMatch(HeadingWords::hasPerson);
        }
        return phrases.stream().anyMatch(phrase -> phrase.words().equals("name") || hasPerson(phrase));
    }

    static String sorted(Stream<String> words) {
        return words.distinct().sorted().collect(joining(" "));
    }

    private static boolean hasPerson(Phrase phrase) {
        return Stream.of(phrase.words().split(" ")).anyMatch(OF_A_PERSON::contains);
    }

    private void from(int start, String language, List<String> before) {
        if (start == letters.length() && !before.isEmpty()) {
            phrases.add(new Phrase(language, sorted(before.stream())));
        }
        if (before.size() > MOST_WORDS
                || visited.size() > MOST_STEPS
                || !visited.add(start + language + sorted(before.stream()))) {
            return;
        }
        for (int end = start + 1; end <= Math.min(letters.length(), start + LONGEST_WORD); end++) {
            String key = letters.substring(start, end);
            for (Word word : (beforeADot.contains(key) ? CUT_SHORT : WORDS).getOrDefault(key, List.of())) {
                if (language.equals(ANY_LANGUAGE)
                        || word.language().equals(ANY_LANGUAGE)
                        || word.language().equals(language)) {
                    after(word, start, end, word.language().equals(ANY_LANGUAGE) ? language : word.language(), before);
                }
            }
        }
    }

    private void after(Word word, int start, int end, String language, List<String> before) {
        boolean alone = ends.contains(start) && ends.contains(end);
        if (word.meaning().equals(FILLER)) {
            if (alone) {
                from(end, language, before);
            }
            return;
        }
        // Short words turn up inside others by chance, but "Hausnr" and "ObjektID" are real.
        if (end - start <= 2
                && !alone
                && !(ends.contains(end) && Set.of("number", "id").contains(word.meaning()))) {
            return;
        }
        List<String> words =
                Stream.concat(before.stream(), Stream.of(word.meaning())).toList();
        from(end, language, words);
        int longest = word.isStem() ? LONGEST_ENDING : letters.startsWith("s", end) ? 1 : 0;
        for (int next = end + 1; next <= end + longest && !ends.contains(next - 1); next++) {
            from(next, language, words);
        }
    }

    private static Map<String, List<Word>> cutShort() {
        Map<String, List<Word>> starts = new HashMap<>();
        WORDS.forEach((key, words) -> IntStream.rangeClosed(Math.min(SHORTEST_CUT, key.length()), key.length())
                .forEach(length -> starts.computeIfAbsent(key.substring(0, length), start -> new ArrayList<>())
                        .addAll(words)));
        // "Pos." is a word of its own in German, and so not the start of "Postleitzahl".
        WORDS.forEach((key, whole) -> requireNonNull(starts.get(key))
                .removeIf(word -> !whole.contains(word)
                        && whole.stream().anyMatch(own -> own.language().equals(word.language()))));
        return Map.copyOf(starts);
    }

    private static Map<String, List<Word>> words() {
        Map<String, List<Word>> words = new HashMap<>();
        for (WordFile.Line line : WordFile.read("heading-words")) {
            for (String entry : line.entries()) {
                words.computeIfAbsent(Spelling.key(entry), key -> new ArrayList<>())
                        .add(new Word(line.section(), line.key(), entry.endsWith("*")));
            }
        }
        return Map.copyOf(words);
    }
}
