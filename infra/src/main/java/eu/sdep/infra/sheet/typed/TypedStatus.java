package eu.sdep.infra.sheet.typed;

import eu.sdep.api.sheet.SheetKind;
import eu.sdep.events.Spelling;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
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
    private static final Set<Meaning> AGAINST_A_STAY = Set.of(Meaning.REQUEST, Meaning.BLOCK);
    private static final Set<Meaning> AGAINST_A_CANCELLATION = Set.of(Meaning.DOUBT, Meaning.REQUEST);

    /** A stem is kept with its star. */
    private static final Map<String, Set<TypedStatus>> ENTRIES = entries();

    /** Null if the text has none of these meanings, or several. */
    public static @Nullable TypedStatus parse(String typed, Set<Meaning> among) {
        if (typed.isEmpty() || typed.length() > LONGEST || Character.isDigit(typed.charAt(0))) {
            return null;
        }
        List<String> words = WordFile.words(typed);
        TypedStatus whole = only(ENTRIES.getOrDefault(String.join("", words), Set.of()), among);
        if (whole != null) {
            return whole;
        }
        // As "Vom Gast storniert", but not "Nicht storniert" or "Cancelled if unpaid".
        if (words.size() > 1 && among.contains(Meaning.CANCELLED) && has(words, Set.of(Meaning.CANCELLED))) {
            return has(words, AGAINST_A_CANCELLATION) ? null : new TypedStatus(Meaning.CANCELLED, true);
        }
        TypedStatus start = byStem(words, among);
        return start != null && start.meaning() == Meaning.STAY && has(words, AGAINST_A_STAY) ? null : start;
    }

    private static boolean has(List<String> words, Set<Meaning> among) {
        for (String word : words) {
            TypedStatus exact = only(ENTRIES.getOrDefault(word, Set.of()), among);
            TypedStatus found = exact == null ? byStem(List.of(word), among) : exact;
            if (found != null && found.sure()) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable TypedStatus byStem(List<String> words, Set<Meaning> among) {
        String key = "";
        for (String word : words) {
            key = key.concat(word);
            for (int ending = 0; ending <= Math.min(LONGEST_ENDING, word.length() - 1); ending++) {
                TypedStatus found =
                        only(ENTRIES.getOrDefault(key.substring(0, key.length() - ending) + "*", Set.of()), among);
                if (found != null) {
                    return found;
                }
            }
        }
        return null;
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
