package eu.sdep.query.search;

import eu.sdep.api.error.FieldError;
import eu.sdep.api.error.Refused;
import eu.sdep.dwellings.SearchWords;
import eu.sdep.dwellings.Words;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import eu.sdep.query.readmodel.ModelSettings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * What a typed address stands for, as SQL on the table {@code spelling}. Each typed word must match a word of the
 * address: as it is, by its meaning or sound, with one typing error, or by its trigrams, which finds a part of a word.
 */
public final class AddressSearch {
    private static final int MAX_WORDS = 16;
    private static final int MAX_SIMILAR = 100;

    private final Conditions matches = new Conditions();
    private final StringJoiner closeness = new StringJoiner(" + ");
    private final List<Object> closenessValues = new ArrayList<>();

    public AddressSearch(ModelSettings settings, String typed) {
        List<String> words = Words.of(typed);
        if (words.isEmpty() || words.size() > MAX_WORDS) {
            throw Refused.query(FieldError.at("q", "value_error", "must have 1 to " + MAX_WORDS + " words or numbers"));
        }
        Db db = settings.db();
        for (SearchWords.Term term : SearchWords.terms(words, settings.get().knowledge())) {
            List<String> near = term.required() ? mistyped(db, term.mistyped()) : List.of();
            if (term.required()) {
                List<String> similar = term.mistyped().stream()
                        .flatMap(word -> similar(db, word).stream())
                        .toList();
                matches.and("words && ?::text[]", (Object) Stream.of(term.exact(), term.alike(), near, similar)
                        .flatMap(Collection::stream)
                        .distinct()
                        .toArray(String[]::new));
            }
            closeness.add(
                    "case when words && ?::text[] then 4 when words && ?::text[] then 3 when words && ?::text[] then 2 else 1 end");
            Stream.of(term.exact(), term.alike(), near)
                    .forEach(each -> closenessValues.add(each.toArray(String[]::new)));
        }
    }

    /** The rows of {@code spelling} that match. */
    public Conditions matches() {
        return matches;
    }

    /** Selects the keys of the spellings that match, each with its {@code closeness}, from 1. */
    public String sql() {
        return "select key, " + closeness + " as closeness from spelling where " + matches.sql();
    }

    public List<Object> values() {
        return Stream.concat(closenessValues.stream(), matches.values().stream())
                .toList();
    }

    private static List<String> mistyped(Db db, Set<String> words) {
        return words.isEmpty()
                ? List.of()
                : db.sql("select word from address_word where word = any(?)")
                        .param(words.stream()
                                .flatMap(word -> typos(word).stream())
                                .toArray(String[]::new))
                        .query((row, index) -> row.getString(1))
                        .list();
    }

    private static List<String> similar(Db db, String word) {
        return db.sql(
                        "select word from address_word where ? <% word order by word_similarity(?, word) desc, word limit ?")
                .params(word, word, MAX_SIMILAR)
                .query((row, index) -> row.getString(1))
                .list();
    }

    /** Every word that one wrong, missing, extra or swapped letter turns this one into. */
    private static Set<String> typos(String word) {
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
}
