package eu.sdep.query.findings;

import eu.sdep.events.RulesEvent.AreaRulesSet;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.log.LogEntry;
import eu.sdep.query.readmodel.Projection;
import java.util.List;

/**
 * Keeps the areas' rules, and notes which numbers and areas are due for the {@link FindingEvaluator}. It reads the
 * batch's rows of {@code activity_version}, so it runs after the activities' projection.
 */
public record FindingProjection(Db db) implements Projection {
    @Override
    public void apply(List<LogEntry> batch) {
        new DueNumbers(db).addChangedAfter(batch.get(0).position() - 1);
        for (LogEntry entry : batch) {
            if (entry.event() instanceof AreaRulesSet rules) {
                db.sql("""
                        insert into area_rules (authority_id, area_id, max_nights, max_guests) values (?, ?, ?, ?)
                        on conflict (authority_id, area_id) do update set max_nights = excluded.max_nights, max_guests = excluded.max_guests""")
                        .params(rules.authorityId(), rules.areaId())
                        .param(rules.maxNightsPerYear())
                        .param(rules.maxGuests())
                        .update();
                db.sql("""
                        insert into finding_due_area (authority_id, area_id, since, next_before) values (?, ?, ?, ?)
                        on conflict (authority_id, area_id) do update set next_before = excluded.next_before""")
                        .params(rules.authorityId(), rules.areaId(), entry.position(), entry.position())
                        .update();
            }
        }
    }
}
