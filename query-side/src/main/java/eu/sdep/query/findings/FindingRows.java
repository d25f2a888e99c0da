package eu.sdep.query.findings;

import static java.util.Objects.requireNonNullElse;

import eu.sdep.infra.database.CopyRows;
import eu.sdep.infra.database.Db;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;

/** Writes the table of findings. Callers hold the read models' lock. */
record FindingRows(Db db) {
    private static final int MAX_EVIDENCE = 1000;
    private static final int RULE_BITS = 4;
    private static final int YEAR_BITS = 14;

    /** The holder of a withheld stay still counts it. To the others it is erased. */
    enum Audience {
        ALL,
        HOLDER,
        OTHERS
    }

    record Finding(long registration, String rule, int ruleNumber, Breach breach, Audience audience) {
        /** The position of the last reported stay, then the rule's number, then the year. */
        long id() {
            long last = breach.evidence().stream()
                    .mapToLong(ReportedStay::position)
                    .max()
                    .orElseThrow();
            return (((last << RULE_BITS) + ruleNumber) << YEAR_BITS) + requireNonNullElse(breach.year(), 0);
        }
    }

    void replace(String authorityId, Set<Long> numbers, List<Finding> findings) {
        db.sql("""
                delete from finding where id = any(array(
                    select id from unnest(?::bigint[]) number cross join lateral (
                        select id, authority_id from finding where registration_key = number offset 0) found
                    where authority_id = ?))""").params(numbers.toArray(Long[]::new), authorityId).update();
        var rows = new CopyRows(12, findings.size() * 120);
        for (Finding finding : findings) {
            Breach breach = finding.breach();
            ByteBuffer evidence = ByteBuffer.allocate(Math.min(breach.evidence().size(), MAX_EVIDENCE) * Long.BYTES);
            breach.evidence().stream().limit(MAX_EVIDENCE).forEach(stay -> evidence.putLong(stay.position()));
            rows.row()
                    .bigint(finding.id())
                    .text(authorityId)
                    .bigint(finding.registration())
                    .text(finding.rule())
                    .text(breach.areaId());
            (breach.year() == null ? rows.absent() : rows.integer(breach.year()))
                    .integer(breach.value())
                    .integer(breach.limit())
                    .integer(breach.evidence().size())
                    .bytes(evidence.array())
                    .bool(finding.audience() != Audience.OTHERS)
                    .bool(finding.audience() != Audience.HOLDER);
        }
        db.copy(
                "finding (id, authority_id, registration_key, rule, area_id, year, value, allowed, stays, evidence, for_holder, for_others)",
                rows);
    }

    /** Removes the findings whose last reported stay is one of these. So none is left when a number's last stay is erased. */
    void removeEndingIn(long[] versions) {
        db.sql("""
                delete from finding where id = any(array(
                    select id from unnest(?::bigint[]) stay cross join lateral (
                        select id from finding where id >= stay << %1$d and id < (stay + 1) << %1$d offset 0) found))""".formatted(RULE_BITS + YEAR_BITS)).param(versions).update();
    }
}
