package eu.sdep.query.findings;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.events.Digest;
import eu.sdep.infra.database.CopyRows;
import eu.sdep.infra.database.Db;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the table of findings. */
final class FindingRows {
    private static final int MAX_EVIDENCE = 1000;
    private static final int RULE_BITS = 4;
    private static final int YEAR_BITS = 14;
    private static final int EXCESS_BITS = 20;

    private final Db db;
    private final String authorityId;

    /** For the stays of findings that are about particular stays: where each one's first version is. */
    private final Map<Long, Long> firstVersions = new HashMap<>();

    private final Map<Long, Dismissal> dismissals = new HashMap<>();

    private record Dismissal(long position, int value) {}

    FindingRows(Db db, String authorityId, List<EvaluatedDwelling> dwellings) {
        this.db = db;
        this.authorityId = authorityId;
        db.sql("""
                select position, case when version = 1 then position else (
                    select position from event first where first.stream_key = event.stream_key and first.version = 1) end
                from event where position = any(?)""")
                .param(dwellings.stream()
                        .flatMap(dwelling -> dwelling.breaches().stream())
                        .filter(breach -> breach.rule().isAboutStays())
                        .flatMap(breach -> breach.evidence().stream())
                        .mapToLong(ReportedStay::position)
                        .distinct()
                        .toArray())
                .query(row -> {
                    firstVersions.put(row.getLong(1), row.getLong(2));
                });
        db.sql("select finding_id, position, value from finding_dismissal where finding_id = any(?)")
                .param(dwellings.stream()
                        .flatMapToLong(
                                dwelling -> dwelling.breaches().stream().mapToLong(breach -> id(dwelling, breach)))
                        .toArray())
                .query(row -> {
                    dismissals.put(row.getLong(1), new Dismissal(row.getLong(2), row.getInt(3)));
                });
    }

    /** The position of the dismissal that stands; null if there is none, or the value has risen since. */
    @Nullable
    Long dismissal(EvaluatedDwelling dwelling, Breach breach) {
        Dismissal last = dismissals.isEmpty() ? null : dismissals.get(id(dwelling, breach));
        return last == null || breach.value() > last.value() ? null : last.position();
    }

    /** The caller holds the read models' lock. */
    void add(List<EvaluatedDwelling> dwellings) {
        var rows = new CopyRows(18, 0);
        dwellings.forEach(dwelling -> dwelling.breaches().forEach(breach -> write(rows, dwelling, breach)));
        db.copy("""
                finding (dwelling_id, id, newness, spelling_key, gravity, value, allowed, stays, dismissal, dismissed, year, for_holder, for_others,
                         authority_id, area_id, rule, detail, evidence)""", rows);
    }

    private void write(CopyRows rows, EvaluatedDwelling dwelling, Breach breach) {
        ReportedStay last = breach.lastReported();
        int rule = breach.rule().ordinal();
        Long dismissal = dismissal(dwelling, breach);
        rows.row()
                .bigint(dwelling.id())
                .bigint(id(dwelling, breach))
                .bigint((((last.position() << RULE_BITS) + rule) << YEAR_BITS) + requireNonNullElse(breach.year(), 0))
                .bigint(last.spelling())
                .integer((rule << EXCESS_BITS) + Math.min(breach.value() - breach.limit(), (1 << EXCESS_BITS) - 1))
                .integer(breach.value())
                .integer(breach.limit())
                .integer(breach.evidence().size())
                .bigintOrNull(dismissal)
                .bool(dismissal != null);
        dwelling.audience()
                .write(breach.year() == null ? rows.absent() : rows.integer(breach.year()))
                .text(authorityId)
                .text(breach.areaId())
                .text(breach.rule().toString())
                .text(breach.detail())
                .longs(breach.evidence().stream()
                        .limit(MAX_EVIDENCE)
                        .mapToLong(ReportedStay::position)
                        .toArray());
    }

    /**
     * It follows from what the finding is about, so it stays as stays arrive or are corrected, and after a rebuild. Dismissals in
     * the log name it, so it is part of the stored format. The dwelling's id can be exchanged in it, which {@link FindingIds} does.
     */
    private long id(EvaluatedDwelling dwelling, Breach breach) {
        String rule = authorityId + " " + breach.rule();
        if (!breach.rule().isAboutStays()) {
            return (Digest.shortOf(rule + " dwelling " + breach.year() + " " + breach.elsewhere()) >>> 1)
                    ^ dwelling.id();
        }
        long first = breach.evidence().stream()
                .mapToLong(stay -> firstVersions.getOrDefault(stay.position(), stay.position()))
                .min()
                .orElseThrow();
        return Digest.shortOf(rule + " stay " + first) >>> 1;
    }
}
