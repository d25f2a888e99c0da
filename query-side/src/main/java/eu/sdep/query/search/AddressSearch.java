package eu.sdep.query.search;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * What a typed address stands for, as SQL on the table {@code address}. Each typed word must match a word of the
 * address: as it is, with one typing error, or by its trigrams, which finds a part of a word and worse errors.
 */
public final class AddressSearch {
    private static final int MAX_WORDS = 16;
    private static final int SHORTEST_WITH_TYPO = 3;
    private static final int MAX_SIMILAR = 100;

    private final Conditions matches = new Conditions();
    private final StringJoiner closeness = new StringJoiner(" + ");
    private final List<Object> closenessValues = new ArrayList<>();

    public AddressSearch(Db db, String typed) {
        List<String> words = Words.of(typed);
        if (words.isEmpty() || words.size() > MAX_WORDS) {
            throw Refused.query(FieldError.at("q", "value_error", "must have 1 to " + MAX_WORDS + " words or numbers"));
        }
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            // A postcode or a street may be typed in two parts.
            List<String> exact = List.of(
                    word,
                    i > 0 ? words.get(i - 1) + word : word,
                    i + 1 < words.size() ? word + words.get(i + 1) : word);
            boolean fuzzy = word.length() >= SHORTEST_WITH_TYPO && !Character.isDigit(word.charAt(0));
            List<String> near = fuzzy ? mistyped(db, word) : List.of();
            List<String> similar = fuzzy ? similar(db, word) : List.of();
            matches.and("words && ?::text[]", (Object) Stream.of(exact, near, similar)
                    .flatMap(List::stream)
                    .distinct()
                    .toArray(String[]::new));
            closeness.add("case when words && ?::text[] then 3 when words && ?::text[] then 2 else 1 end");
            closenessValues.add(exact.toArray(String[]::new));
            closenessValues.add(near.toArray(String[]::new));
        }
    }

    /** Selects the keys of the addresses that match, each with its {@code closeness}, from 1. */
    public String sql() {
        return "select registration_key as registration, spelling_key as spelling, " + closeness
                + " as closeness from address where " + matches.sql();
    }

    public List<Object> values() {
        return Stream.concat(closenessValues.stream(), matches.values().stream())
                .toList();
    }

    private static List<String> mistyped(Db db, String word) {
        return db.sql("select word from address_word where word = any(?)")
                .param(Words.typos(word).toArray(String[]::new))
                .query(String.class)
                .list();
    }

    private static List<String> similar(Db db, String word) {
        return db.sql(
                        "select word from address_word where ? <% word order by word_similarity(?, word) desc, word limit ?")
                .params(word, word, MAX_SIMILAR)
                .query(String.class)
                .list();
    }
}
