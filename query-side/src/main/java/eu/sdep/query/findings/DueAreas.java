package eu.sdep.query.findings;

import eu.sdep.infra.database.AdvisoryLock;
import eu.sdep.infra.database.Conditions;
import eu.sdep.infra.database.Db;
import java.util.List;
import java.util.Optional;

/** The areas whose rules changed. Their spellings are made due a slice of stays at a time, from the newest to the oldest. */
record DueAreas(Db db) {
    /** Stands for all areas of an authority. */
    static final String ALL = "";

    record Due(String authorityId, String areaId, long since, long nextBefore, String xmin) {}

    void add(String authorityId, String areaId, long since) {
        db.sql("""
                insert into finding_due_area (authority_id, area_id, since, next_before) values (?, ?, ?, ?)
                on conflict (authority_id, area_id) do update set next_before = excluded.next_before""").params(authorityId, areaId, since, since).update();
    }

    Optional<Due> next(String authorityId, Conditions areas) {
        return db.sql(
                        "select authority_id, area_id, since, next_before, xmin from finding_due_area where authority_id = ? and "
                                + areas.sql() + " limit 1")
                .param(authorityId)
                .params(areas.values())
                .query(Due.class)
                .optional();
    }

    void makeSpellingsDue(Due area, int rows) {
        record Version(long position, boolean inArea) {}
        List<Version> slice = db.sql(
                        "select position, ? in (area_id, '') from activity_version_kept where authority_id = ? and position < ? order by position desc limit ?")
                .params(area.areaId(), area.authorityId(), area.nextBefore(), rows)
                .query((row, index) -> new Version(row.getLong(1), row.getBoolean(2)))
                .list();
        String advance = slice.size() < rows
                ? "delete from finding_due_area"
                : "update finding_due_area set next_before = "
                        + slice.get(rows - 1).position();
        long[] versions = slice.stream()
                .filter(Version::inArea)
                .mapToLong(Version::position)
                .toArray();
        db.transact(() -> {
            db.skipFlush();
            db.lock(AdvisoryLock.READ_MODELS);
            int untouched = db.sql(advance + " where authority_id = ? and area_id = ? and xmin::text = ?")
                    .params(area.authorityId(), area.areaId(), area.xmin())
                    .update();
            if (untouched > 0) {
                new DueSpellings(db).addOfStays(area.since(), versions);
            }
        });
    }
}
