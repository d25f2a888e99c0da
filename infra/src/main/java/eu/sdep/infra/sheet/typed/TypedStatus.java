package eu.sdep.infra.sheet.typed;

import eu.sdep.api.sheet.SheetKind;
import eu.sdep.events.Spelling;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a cell says about its row, by the words of {@code statuses.txt}.
 *
 * @param sure false for a word such as "ok", which says it only in a column of statuses
 */
public record TypedStatus(Meaning meaning, boolean sure) {
    public enum Meaning {
        STAY,
        CANCELLED,
        REQUEST,
        BLOCK,
        PAYMENT,
        TOTAL,
        DOUBT,
        VALID,
        SUSPENDED,
        WITHDRAWN,
        WHOLE,
        ROOMS;

        public static final Set<Meaning> OF_STAYS = Set.copyOf(EnumSet.range(STAY, PAYMENT));
        private static final Set<Meaning> OF_REGISTRATIONS = Set.of(VALID, SUSPENDED, WITHDRAWN);
        public static final Set<Meaning> OF_LETTING = Set.of(WHOLE, ROOMS);

        public static Set<Meaning> ofStatus(SheetKind kind) {
            return kind == SheetKind.ACTIVITIES ? OF_STAYS : OF_REGISTRATIONS;
        }

        /** False if a row that says so is no record. */
        public boolean isStored() {
            return this != REQUEST && this != BLOCK && this != PAYMENT && this != TOTAL;
        }

        /** As the API has it. */
        public String stored() {
            return this == STAY ? "finished" : name().toLowerCase(Locale.ROOT);
        }
    }

    private static final int LONGEST = 80;
    private static final int LONGEST_ENDING = 3;
    private static final Set<String> SUBJECTS = WordFile.keys("values", "statuses", "subject");
    private static final int MOST_WORDS = 8;
    private static final int LONGEST_ENTRY = 4;

    /** A stem is kept with its star. */
    private static final Map<String, Set<TypedStatus>> ENTRIES = entries();

    /** Null if the text has none of these meanings, or several. */
    public static @Nullable TypedStatus parse(String typed, Set<Meaning> among) {
        if (typed.isEmpty() || typed.length() > LONGEST || Character.isDigit(typed.charAt(0))) {
            return null;
        }
        List<String> words = WordFile.words(typed);
        TypedStatus whole = lookUp(words, among);
        // In a register, "Validity ended" starts as "Valid" does.
        if (whole != null || words.size() < 2 || words.size() > MOST_WORDS || among.contains(Meaning.VALID)) {
            return whole;
        }
        TypedStatus start = IntStream.range(1, words.size())
                .mapToObj(end -> byStem(words.subList(0, end), among))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        Set<TypedStatus> inside = inside(words);
        Predicate<Meaning> says = meaning -> inside.stream().anyMatch(status -> status.meaning() == meaning);
        // As "Vom Gast storniert", but not "Nicht storniert" or "Cancelled if unpaid".
        if (among.contains(Meaning.CANCELLED) && inside.contains(new TypedStatus(Meaning.CANCELLED, true))) {
            boolean isNoShow = start != null
                    && start.meaning() == Meaning.CANCELLED
                    && lookUp(words.subList(0, 1), Set.of(Meaning.DOUBT)) != null;
            return !isNoShow && (says.test(Meaning.DOUBT) || says.test(Meaning.REQUEST))
                    ? null
                    : new TypedStatus(Meaning.CANCELLED, true);
        }
        if (start == null) {
            return SUBJECTS.contains(words.get(0)) ? lookUp(words.subList(1, words.size()), among) : null;
        }
        // As "Arriving in 3 days", but not "Request accepted" or "Reserved by owner".
        if ((start.meaning() == Meaning.STAY && says.test(Meaning.DOUBT))
                || among.stream().anyMatch(other -> other != start.meaning() && says.test(other))) {
            return null;
        }
        return new TypedStatus(start.meaning(), start.sure() && start.meaning() == Meaning.STAY);
    }

    /** As "Family (own use)" does in place of a guest's name. */
    public static boolean mentionsABlock(String typed) {
        return typed.length() <= LONGEST
                && inside(WordFile.words(typed)).contains(new TypedStatus(Meaning.BLOCK, true));
    }

    /** What each word, and each run of words, would mean alone. */
    private static Set<TypedStatus> inside(List<String> words) {
        Set<TypedStatus> found = new HashSet<>();
        for (int start = 0; start < words.size(); start++) {
            for (int end = start + 1; end <= Math.min(words.size(), start + LONGEST_ENTRY); end++) {
                found.addAll(ENTRIES.getOrDefault(String.join("", words.subList(start, end)), Set.of()));
                stems(words.subList(start, end)).forEach(found::addAll);
            }
        }
        return found;
    }

    private static @Nullable TypedStatus lookUp(List<String> words, Set<Meaning> among) {
        TypedStatus exact = only(ENTRIES.getOrDefault(String.join("", words), Set.of()), among);
        return exact == null ? byStem(words, among) : exact;
    }

    private static @Nullable TypedStatus byStem(List<String> words, Set<Meaning> among) {
        for (Set<TypedStatus> stem : stems(words)) {
            TypedStatus found = only(stem, among);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** The entries that the words match when the last one loses its ending. */
    private static List<Set<TypedStatus>> stems(List<String> words) {
        String key = String.join("", words);
        int longest = words.isEmpty()
                ? -1
                : Math.min(LONGEST_ENDING, words.get(words.size() - 1).length() - 1);
        List<Set<TypedStatus>> stems = new ArrayList<>();
        for (int ending = 0; ending <= longest; ending++) {
            Set<TypedStatus> stem = ENTRIES.get(key.substring(0, key.length() - ending) + "*");
            if (stem != null) {
                stems.add(stem);
            }
        }
        return stems;
    }

    private static @Nullable TypedStatus only(Set<TypedStatus> known, Set<Meaning> among) {
        TypedStatus found = null;
        for (TypedStatus status : known) {
            if (among.contains(status.meaning())) {
                if (found != null && found.meaning() != status.meaning()) {
                    return null;
                }
                found = found != null && found.sure() ? found : status;
            }
        }
        return found;
    }

    private static Map<String, Set<TypedStatus>> entries() {
        Map<String, Set<TypedStatus>> entries = new HashMap<>();
        for (WordFile.Line line : WordFile.read("statuses")) {
            Meaning meaning = Meaning.valueOf(line.key().toUpperCase(Locale.ROOT));
            for (String entry : line.entries()) {
                entries.computeIfAbsent(Spelling.key(entry) + (entry.endsWith("*") ? "*" : ""), key -> new HashSet<>())
                        .add(new TypedStatus(meaning, !entry.startsWith("~")));
            }
        }
        return Map.copyOf(entries);
    }
}
