package eu.sdep.query.findings;

import eu.sdep.api.error.Refused;
import eu.sdep.api.input.Choices;
import eu.sdep.infra.caller.Caller;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.directory.FindingLookup;
import eu.sdep.query.readmodel.Queries;
import eu.sdep.query.scope.Readers;
import eu.sdep.query.scope.Scope;
import eu.sdep.query.search.SpellingIndex;
import eu.sdep.query.versions.Selection;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Finds a finding for the command that dismisses it. */
@Component
public record FindingIds(Queries queries, Db db, FindingEvaluator evaluator) implements FindingLookup {
    private static final int MAX_SPELLINGS = 100;

    @Override
    public Found find(Caller authority, String findingId) {
        Scope scope = Scope.ofAuthority(authority);
        long id = Id.FINDING.key(findingId);
        evaluator.bringUpToDate(scope.everVisible(Readers.FINDINGS), queries.read(now -> now));
        return Selection.of("finding")
                .and(scope.findings())
                .and("id = ?", id)
                .select(db, """
                    *, (select text from spelling where key = finding.spelling_key) as text,
                    array(select spelling_key from dwelling_member where dwelling_id = finding.dwelling_id and for_holder
                          order by active desc, spelling_key limit %d) as spellings""".formatted(MAX_SPELLINGS), " limit 1")
                .query((row, index) -> {
                    long dwelling = row.getLong("dwelling_id");
                    Stream<Long> others = Choices.named(Rule.class, row.getString("rule"))
                                    .orElseThrow()
                                    .isAboutStays()
                            ? Stream.empty()
                            : Stream.of((Long[]) row.getArray("spellings").getArray());
                    return new Found(
                            Stream.concat(Stream.of(id), others.map(spelling -> id ^ dwelling ^ spelling))
                                    .distinct()
                                    .map(Id.FINDING::of)
                                    .toList(),
                            row.getString("spelling_key"),
                            row.getInt("value"),
                            SpellingIndex.text(row.getBytes("text")).number(),
                            row.getBoolean("dismissed"));
                })
                .optional()
                .orElseThrow(() -> Refused.notFound("Finding"));
    }
}
